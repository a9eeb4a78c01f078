#ifndef STEINER_SPANNERS_DEMO_GEOMETRY_H
#define STEINER_SPANNERS_DEMO_GEOMETRY_H

#include "Ground.h"

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/IO/Document_graph.h>
#include <CGAL/Steiner_spanners/IO/ground.h>

namespace demo {

namespace spanners = CGAL::Steiner_spanners;

// The demo learns its dimension at run time, so its graphs have the document's own points. Only the
// ground, which is always in the plane, has a kernel.
using Graph = IO::Document_graph<>;
using Threads = CGAL::Parallel_if_available_tag;

inline auto with_traits()
{
  return CGAL::parameters::geom_traits(IO::Document_traits());
}

inline Graph graph_of(const IO::Document& document)
{
  Graph graph;
  IO::to_graph(document, graph, with_traits());
  return graph;
}

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_GEOMETRY_H
