// The package inside a program that has threads, numeric settings and graph types of its own.

#include "support/graphs.h"

#include <boost/property_map/function_property_map.hpp>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/global_control.h>
#include <tbb/task_group.h>
#endif

#include <cfenv>
#include <set>

namespace test {

namespace {

using Threads = CGAL::Parallel_if_available_tag;
using Threaded_light = CGAL::Construct_light_steiner_spanner_d<Row_traits, Row_graph, Threads>;
using Callback = std::function<bool(double)>;
using Call = std::function<void(Row_graph&, const Callback&)>;

/// Each call that takes a callback, on a spanner of `points` for an epsilon of 0.3.
std::vector<Call> long_calls(const Rows& points)
{
  const std::size_t n = points.size();
  return {[points](Row_graph& graph, const Callback& callback) {
            Threaded_light(0.3)(points.begin(), points.end(), graph, as_rows().callback(callback));
          },
          [n](Row_graph& graph, const Callback& callback) {
            CGAL::Refine_steiner_spanner<Row_traits, Row_graph, Threads>(0.3)(
                graph, n, as_rows().callback(callback).number_of_iterations(1));
          },
          [n](Row_graph& graph, const Callback& callback) {
            CGAL::Extend_steiner_spanner<Row_traits, Row_graph, Threads>(0.1)(
                graph, n, as_rows().callback(callback));
          },
          [n](Row_graph& graph, const Callback& callback) {
            spanners::verify<Threads>(graph, n, 0.3, as_rows().callback(callback));
          },
          [n](Row_graph& graph, const Callback& callback) {
            spanners::stretch<Threads>(graph, n, as_rows().callback(callback));
          }};
}

} // namespace

TEST(Host, SeesItsCallbackKeepItsStateAndReachTheEnd)
{
  for (const Rows& points : {uniform(60), uniform(1)}) {
    for (const Call& call : long_calls(points)) {
      Row_graph graph = graph_of(built(Light(0.3), points));
      std::vector<double> shares;
      call(graph, [&shares, own_count = std::size_t{0}](double share) mutable {
        EXPECT_EQ(own_count++, shares.size());
        shares.push_back(share);
        return true;
      });
      EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
      EXPECT_EQ(shares.at(shares.size() - 1), 1);
    }
  }
}

#ifdef CGAL_LINKED_WITH_TBB
TEST(Host, CancelsACallWithItsTaskGroup)
{
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, 2);
  const Drawing before = built(Light(0.3), uniform(150));
  for (const Call& call : long_calls(uniform(150))) {
    for (const int reports : {0, 1, 8}) {
      Row_graph graph = graph_of(before);
      tbb::task_arena(2).execute([&] {
        tbb::task_group group;
        group.run_and_wait([&] {
          int left = reports;
          const Callback count_down = [&](double) {
            if (--left == 0)
              group.cancel();
            return true;
          };
          if (reports == 0)
            group.cancel();
          EXPECT_THROW(call(graph, count_down), spanners::Cancelled);
        });
      });
      EXPECT_TRUE(are_same(drawing_of(graph, 150), before));
    }
  }
}
#endif

TEST(Host, CannotMakeALoopReturnWithTasksUndone)
{
  using spanners::internal::Execution;
  const Execution skipping({}, 2, [](std::size_t, const Execution::Job&) {});
  EXPECT_THROW(skipping.for_each(5, [](std::size_t, std::size_t) {}), spanners::Cancelled);
}

#ifdef __SSE2_MATH__
TEST(Host, MayFlushDenormalsToZero)
{
  const Rows points = transformed(uniform(60), 0x1p-1030);
  const Drawing usual = built(Light(0.2), points);
  const double usual_weight = spanners::weight(graph_of(usual), as_rows());
  constexpr unsigned flushing = 0x8040;
  const unsigned before = _mm_getcsr();
  _mm_setcsr(before | flushing);
  const Drawing drawing = built(Threaded_light(0.2), points);
  const bool holds = bool(spanners::verify<Threads>(graph_of(usual), 60, 0.2, as_rows()));
  const bool holds_less = bool(spanners::verify<Threads>(graph_of(usual), 60, 0.1, as_rows()));
  const double weight = spanners::weight(graph_of(usual), as_rows());
  const unsigned after = _mm_getcsr();
  _mm_setcsr(before);
  EXPECT_EQ(after & flushing, flushing);
  EXPECT_TRUE(are_same(drawing, usual));
  EXPECT_TRUE(holds);
  EXPECT_FALSE(holds_less);
  EXPECT_EQ(weight, usual_weight);
}
#endif

TEST(Host, MayNarrowTheExponentsOfMpfr)
{
  const Rows points{{0, 0}, {1e-300, 0}, {1, 2}, {3, 1}, {1e300, 1}};
  const Drawing usual = built(Light(0.2), points);
  const auto before = std::pair(mpfr_get_emin(), mpfr_get_emax());
  mpfr_set_emin(-1073);
  mpfr_set_emax(1024);
  const Drawing drawing = built(Threaded_light(0.2), points);
  const auto after = std::pair(mpfr_get_emin(), mpfr_get_emax());
  mpfr_set_emin(before.first);
  mpfr_set_emax(before.second);
  EXPECT_EQ(after, decltype(after)(-1073, 1024));
  EXPECT_TRUE(are_same(drawing, usual));
}

TEST(Host, GetsTheSameEdgeWeightsInAnyRoundingMode)
{
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Point_2,
                                      boost::property<boost::edge_weight_t, float>>;
  const std::vector<Point_2> points = planar(uniform(30));
  const auto weights = [&](int mode) {
    std::fesetround(mode);
    Graph graph;
    const Callback meddle = [mode](double) { return std::fesetround(mode) == 0; };
    CGAL::Construct_light_steiner_spanner_2<Kernel, Graph>(0.2)(points.begin(), points.end(), graph,
                                                                CGAL::parameters::callback(meddle));
    std::vector<double> all;
    for (const auto e : boost::make_iterator_range(edges(graph)))
      all.insert(all.end(),
                 {get(boost::edge_weight, graph, e), spanners::make_edge_length_map(graph)[e]});
    std::fesetround(FE_TONEAREST);
    return all;
  };
  EXPECT_EQ(weights(FE_UPWARD), weights(FE_TONEAREST));
}

template <class Graph>
class Host_graphs : public testing::Test
{};

using Host_graph_types =
    testing::Types<boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, Point_2>,
                   boost::adjacency_list<boost::setS, boost::setS, boost::undirectedS, Point_2>,
                   boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Point_2,
                                         boost::no_property, boost::no_property, boost::vecS>>;
TYPED_TEST_SUITE(Host_graphs, Host_graph_types, );

TYPED_TEST(Host_graphs, KeepTheirDescriptorsWhetherRefinementFailsOrNot)
{
  using Vertex = typename TypeParam::vertex_descriptor;
  const std::vector<Point_2> points = planar(uniform(25));
  TypeParam graph;
  CGAL::Construct_light_steiner_spanner_2<Kernel, TypeParam>(0.2)(points.begin(), points.end(),
                                                                  graph);
  std::vector<Vertex> terminals;
  std::copy_if(vertices(graph).first, vertices(graph).second, std::back_inserter(terminals),
               [&](Vertex v) { return std::count(points.begin(), points.end(), graph[v]) > 0; });
  const auto state = [&] {
    std::vector<std::tuple<Vertex, Vertex, Point_2, Point_2>> all;
    for (const auto e : boost::make_iterator_range(edges(graph)))
      all.emplace_back(source(e, graph), target(e, graph), graph[source(e, graph)],
                       graph[target(e, graph)]);
    return std::pair(all, num_vertices(graph));
  };
  const auto before = state();
  const double weight = spanners::weight(graph);

  std::size_t accesses = 0;
  std::size_t fatal = 0;
  const auto place_of = [&](Vertex v) -> Point_2& {
    if (++accesses == fatal)
      throw std::bad_alloc();
    return graph[v];
  };
  const auto np =
      CGAL::parameters::vertex_point_map(boost::make_function_property_map<Vertex>(place_of))
          .number_of_iterations(1);
  const CGAL::Refine_steiner_spanner<Kernel, TypeParam> refine(0.2);
  fatal = num_vertices(graph) + 10; // each is read once before the graph changes
  EXPECT_THROW(refine(graph, terminals, np), std::bad_alloc);
  EXPECT_TRUE(state() == before);

  refine(graph, terminals, np);
  EXPECT_LT(spanners::weight(graph), weight);
  EXPECT_TRUE(spanners::verify(graph, terminals, 0.2));
  for (const Vertex v : terminals)
    EXPECT_EQ(std::count(points.begin(), points.end(), graph[v]), 1);
  for (const Vertex v : boost::make_iterator_range(vertices(graph)))
    EXPECT_GT(out_degree(v, graph), 0U);
}

} // namespace test
