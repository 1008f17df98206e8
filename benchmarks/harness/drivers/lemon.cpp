// LEMON's MaxMatching behind the three calls that compiled.py expects.
#define LEMON_ONLY_TEMPLATES
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartGraph;  // the faster of its two general graphs

extern "C" void *build(int n, int m, const int *ends) {
    auto *graph = new Graph;
    graph->reserveNode(n);
    graph->reserveEdge(m);
    for (int v = 0; v < n; v++) graph->addNode();
    for (int e = 0; e < m; e++)
        graph->addEdge(Graph::nodeFromId(ends[2 * e]), Graph::nodeFromId(ends[2 * e + 1]));
    return graph;
}

extern "C" void match(const Graph *graph, int *mate) {
    lemon::MaxMatching<Graph> matching(*graph);
    matching.run();
    for (Graph::NodeIt v(*graph); v != lemon::INVALID; ++v)
        mate[Graph::id(v)] = Graph::id(matching.mate(v));  // INVALID has the id -1
}

extern "C" void release(Graph *graph) { delete graph; }
