// Boost's edmonds_maximum_cardinality_matching behind the three calls that compiled.py expects.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

extern "C" void *build(int n, int m, const int *ends) {
    auto *graph = new Graph(n);
    for (int e = 0; e < m; e++) boost::add_edge(ends[2 * e], ends[2 * e + 1], *graph);
    return graph;
}

extern "C" void match(const Graph *graph, int *mate) {
    std::vector<Graph::vertex_descriptor> found(boost::num_vertices(*graph));
    boost::edmonds_maximum_cardinality_matching(*graph, found.data());
    for (std::size_t v = 0; v < found.size(); v++)
        mate[v] = found[v] == Graph::null_vertex() ? -1 : static_cast<int>(found[v]);
}

extern "C" void release(Graph *graph) { delete graph; }
