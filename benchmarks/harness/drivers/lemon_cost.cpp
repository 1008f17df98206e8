// LEMON's network simplex, for suites/flow/cost.py.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartDigraph;

struct Problem {
    Graph graph;
    Graph::NodeMap<int> supply{graph};
    Graph::ArcMap<int> capacity{graph}, cost{graph};
};

// Each arc is four numbers: its tail, head, capacity and cost.
extern "C" void *build(int n, int m, const int *demand, const int *arcs) {
    auto *p = new Problem;
    for (int v = 0; v < n; v++) p->supply.set(p->graph.addNode(), -demand[v]);
    for (const int *row = arcs; row < arcs + 4 * m; row += 4) {
        auto arc = p->graph.addArc(Graph::nodeFromId(row[0]), Graph::nodeFromId(row[1]));
        p->capacity[arc] = row[2];
        p->cost[arc] = row[3];
    }
    return p;
}

extern "C" long long solve(const Problem *p) {
    lemon::NetworkSimplex<Graph> simplex(p->graph);
    simplex.upperMap(p->capacity).costMap(p->cost).supplyMap(p->supply);
    return simplex.run() == simplex.OPTIMAL ? simplex.totalCost<long long>() : -1;
}

extern "C" void release(Problem *p) { delete p; }
