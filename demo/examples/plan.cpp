// What the demo does for a planner: it reads towns, roads and a lake, closes the gaps, finds what a
// budget buys, and writes a dump. This needs the target Steiner_spanners::IO.
#include <CGAL/Extend_steiner_spanner.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Steiner_spanners/IO/Document_graph.h>
#include <CGAL/Steiner_spanners/IO/ground.h>
#include <CGAL/Steiner_spanners/IO/write.h>
#include <CGAL/Steiner_spanners/budget.h>
#include <CGAL/Steiner_spanners/measures.h>
#include <CGAL/Steiner_spanners/snap.h>
#include <CGAL/Steiner_spanners/verify.h>

#include <iostream>
#include <sstream>

namespace spanners = CGAL::Steiner_spanners;
namespace IO = spanners::IO;
using Kernel = CGAL::Simple_cartesian<double>;
using Graph = IO::Document_graph<Kernel::Point_2>;

int main()
{
  std::istringstream towns("name,x,y\nmill,0,10\nport,900,-20\nmine,100,700\n");
  std::istringstream roads("WKT,bridge\n\"LINESTRING (0 0, 300 0)\",no\n"
                           "\"LINESTRING (300 0, 600 0)\",yes\n"
                           "\"LINESTRING (600 0, 900 0, 900 700, 100 700)\",no\n");
  std::istringstream lake("POLYGON ((320 -200, 580 -200, 580 300, 320 300))");
  IO::Document site = IO::read_points(towns, "towns").document;
  site.obstacles = IO::read_polygons(lake, "lake", site).polygons;
  site = IO::read_network(roads, "roads", site).document;
  const auto ground = IO::obstacles_of<Kernel>(site);

  Graph today;
  IO::to_graph(site, today);
  const double old_length = spanners::weight(today);
  spanners::snap(today, site.terminals, 1, 50, ground,
                 CGAL::parameters::protect_constraints(IO::bridges_and_tunnels(site)));

  IO::Document plan;
  const double budget = 800;
  spanners::find_least_epsilon(budget, [&](double epsilon) {
    Graph graph = today;
    CGAL::Extend_steiner_spanner<Kernel, Graph>{epsilon}(
        graph, site.terminals, ground,
        CGAL::parameters::protect_constraints(IO::bridge_and_tunnel_map(site, graph)));
    const double added = spanners::weight(graph) - old_length;
    if (added <= budget) {
      plan = IO::with_graph(site, graph);
      plan.epsilon = epsilon;
    }
    return added;
  });

  // The dump holds the lake, and says that the bridge over it is old. So it can be verified alone.
  std::stringstream dump;
  IO::write(dump, plan, IO::Format::dump);
  const IO::Document read = IO::read_dump(dump, "the dump");
  Graph graph;
  IO::to_graph(read, graph);
  const auto verdict = spanners::verify(
      graph, read.terminals, IO::requirement_of(read), IO::obstacles_of<Kernel>(read),
      CGAL::parameters::edge_is_constrained_map(IO::old_edge_map(read, graph)));
  std::cout << "the budget buys epsilon " << read.epsilon << '\n';
  return verdict ? 0 : 1;
}
