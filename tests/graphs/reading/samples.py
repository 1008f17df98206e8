"""One small network in every format, and short ways to read text and compare graphs."""

import io

from algograph_core import read_graph

FORMATS = ("dimacs", "edgelist", "mtx", "graphml", "gml")  # those that `write` knows
ARCS = {(1, 2): 7, (2, 4): 9, (1, 3): 0.3, (3, 4): 1900}
RECORDS = [(1, 2, 2), (1, 2, 5), (2, 4, 9), (1, 3, 0.1), (1, 3, 0.2), (3, 4, 1900)]


def write(format, records, n=4):
    """The text of a directed graph on the vertices 1 to n."""

    def each(template):
        return "".join(template.format(*record) + "\n" for record in records)

    def nodes(template):
        return "".join(template.format(v) + "\n" for v in range(1, n + 1))

    if format == "dimacs":
        return f"c A network\np max {n} {len(records)}\nn 1 s\nn {n} t\n" + each("a {} {} {}")
    if format == "edgelist":
        return "from,to,capacity\n" + each("{},{},{}")
    if format == "mtx":
        banner = "%%MatrixMarket matrix coordinate real general"
        return f"{banner}\n% A network\n{n} {n} {len(records)}\n" + each("{} {} {}")
    if format == "gml":
        edges = each("edge [ source {} target {} capacity {} ]")
        return f"graph [\ndirected 1\n{nodes('node [ id {} ]')}{edges}]\n"
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<graphml>\n'
        '<key id="c" for="edge" attr.name="capacity"/>\n<graph edgedefault="directed">\n'
        + nodes('<node id="{}"/>')
        + each('<edge source="{}" target="{}"><data key="c">{}</data></edge>')
        + "</graph>\n</graphml>\n"
    )


def read(content, **options):
    data = content.encode() if isinstance(content, str) else content
    return read_graph(io.BytesIO(data), **options)


def arcs(G):
    return {(u, v): capacity for u, v, capacity in G.edges(data="capacity")}


def assumed(G):
    return " ".join(G.graph["assumed"])
