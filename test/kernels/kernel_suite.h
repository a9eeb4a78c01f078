#ifndef STEINER_SPANNERS_TEST_KERNELS_KERNEL_SUITE_H
#define STEINER_SPANNERS_TEST_KERNELS_KERNEL_SUITE_H

// One typed suite: kernels x constructions x hard inputs, judged by the MPFR oracle.
//
// A model names a traits class and its dimension, and converts its points to and from rationals.

#include "support/graphs.h"

#include <sstream>

namespace test {

using Exact_row = std::vector<mpq_class>;
using Exact_rows = std::vector<Exact_row>;

/// Digit by digit, which needs nothing but a field's operations.
template <class FT>
FT number_from(const mpq_class& x)
{
  if constexpr (std::is_floating_point_v<FT>) {
    return static_cast<FT>(x.get_d());
  } else {
    const auto whole = [](const mpz_class& n) {
      FT sum(0);
      for (const char digit : mpz_class(abs(n)).get_str())
        sum = sum * FT(10) + FT(digit - '0');
      return n < 0 ? FT(-sum) : sum;
    };
    return std::isfinite(x.get_d()) && mpq_class(x.get_d()) == x
               ? FT(x.get_d())
               : FT(whole(x.get_num()) / whole(x.get_den()));
  }
}

template <class FT>
mpq_class rational_from(const FT& x)
{
  if constexpr (std::is_floating_point_v<FT>) {
    return static_cast<double>(x);
  } else {
    std::ostringstream text;
    if constexpr (std::is_same_v<FT, CGAL::Gmpq>)
      text << x;
    else
      text << x.exact();
    return mpq_class(text.str());
  }
}

template <class Traits_>
struct Plane_model
{
  using Traits = Traits_;
  using FT = typename Traits::FT;
  using Point = typename Traits::Point_2;
  using Graph = Graph_of<Point>;
  using Light = CGAL::Construct_light_steiner_spanner_2<Traits, Graph>;
  using Greedy = CGAL::Construct_greedy_spanner_2<Traits, Graph>;
  using Paper = CGAL::Construct_le_solomon_spanner_2<Traits, Graph>;
  static constexpr std::size_t dimension = 2;

  static Point point(const std::vector<FT>& x)
  {
    return Traits().construct_point_2_object()(x[0], x[1]);
  }
  static std::vector<FT> coordinates(const Point& p)
  {
    return {Traits().compute_x_2_object()(p), Traits().compute_y_2_object()(p)};
  }
  static Paper other_paper(double epsilon)
  {
    return Paper(epsilon, spanners::Le_solomon_variant::linear_time);
  }
};

template <class Traits_, class Point_, template <class...> class Light_,
          template <class...> class Greedy_, template <class...> class Paper_, int Dimension>
struct Higher_model
{
  using Traits = Traits_;
  using FT = typename Traits::FT;
  using Point = Point_;
  using Graph = Graph_of<Point>;
  using Light = Light_<Traits, Graph>;
  using Greedy = Greedy_<Traits, Graph>;
  using Paper = Paper_<Traits, Graph>;
  static constexpr std::size_t dimension = Dimension;

  static Point point(const std::vector<FT>& x)
  {
    if constexpr (!std::is_same_v<Light, CGAL::Construct_light_steiner_spanner_3<Traits, Graph>>)
      return Point(Dimension, x.data(), x.data() + Dimension);
    else
      return Point(x[0], x[1], x[2]);
  }

  static std::vector<FT> coordinates(const Point& p)
  {
    std::vector<FT> x(Dimension);
    for (int axis = 0; axis < Dimension; ++axis)
      x[axis] = p[axis];
    return x;
  }

  static Paper other_paper(double epsilon)
  {
    Paper paper(epsilon);
    paper.set_degree_threshold(2);
    return paper;
  }
};

template <class K>
using Space_model =
    Higher_model<K, typename K::Point_3, CGAL::Construct_light_steiner_spanner_3,
                 CGAL::Construct_greedy_spanner_3, CGAL::Construct_le_solomon_spanner_3, 3>;

template <class K, int Dimension>
using Any_model =
    Higher_model<K, typename K::Point_d, CGAL::Construct_light_steiner_spanner_d,
                 CGAL::Construct_greedy_spanner_d, CGAL::Construct_le_solomon_spanner_d, Dimension>;

template <class Model>
class Kernels : public testing::Test
{
protected:
  using FT = typename Model::FT;
  using Graph = typename Model::Graph;
  using Points = std::vector<typename Model::Point>;
  static constexpr double epsilon = 0.2;
  static constexpr std::size_t count = 16;
  static constexpr std::size_t dimension = Model::dimension;

  static Points points_from(const Exact_rows& rows)
  {
    Points points;
    for (const Exact_row& row : rows) {
      std::vector<FT> x;
      for (const mpq_class& coordinate : row)
        x.push_back(number_from<FT>(coordinate));
      points.push_back(Model::point(x));
    }
    return points;
  }

  static Exact_drawing exact_drawing(const Graph& graph, const Points& points)
  {
    Exact_drawing drawing{{}, points.size(), edges_of(graph)};
    for (std::size_t v = 0; v < num_vertices(graph); ++v) {
      const std::vector<FT> x = Model::coordinates(graph[v]);
      EXPECT_TRUE(v >= points.size() || x == Model::coordinates(points[v]));
      drawing.points.emplace_back();
      for (const FT& coordinate : x)
        drawing.points.back().push_back(rational_from<FT>(coordinate));
    }
    return drawing;
  }

  /// Checks the contract, and returns the lightness.
  static double judge(const Graph& graph, const Points& points)
  {
    const Exact_drawing drawing = exact_drawing(graph, points);
    const double excess = worst_excess(drawing);
    EXPECT_LE(excess, epsilon);
    EXPECT_TRUE(is_clean(num_vertices(graph), points.size(), drawing.edges));

    const auto np = CGAL::parameters::geom_traits(typename Model::Traits());
    EXPECT_TRUE(spanners::verify(graph, points.size(), epsilon, np));
    EXPECT_TRUE(excess < 1e-9 || !spanners::verify(graph, points.size(), excess * (1 - 1e-12), np));
    EXPECT_NEAR(spanners::stretch(graph, points.size(), np).lower, 1 + excess, 1e-6);
    EXPECT_NEAR(spanners::lightness(graph, points.size(), np) / lightness_of(drawing), 1, 1e-6);
    return lightness_of(drawing);
  }

  static void check_planarized(Graph graph, const Points& points)
  {
    try {
      CGAL::Planarize_steiner_spanner_2<typename Model::Traits, Graph>{epsilon}(graph,
                                                                                points.size());
      const Exact_drawing drawing = exact_drawing(graph, points);
      EXPECT_TRUE(is_plane(drawing));
      EXPECT_LE(worst_excess(drawing), epsilon);
    } catch (const spanners::No_room_for_junction&) {
      EXPECT_TRUE(std::is_floating_point_v<FT>);
    }
  }

  /// Runs every construction and operation. Returns the default's lightness.
  static double check_all(const Points& points)
  {
    const auto graph_by = [&](const auto& construction) {
      Graph graph;
      construction(points.begin(), points.end(), graph);
      return graph;
    };
    judge(graph_by(typename Model::Greedy(epsilon)), points);
    judge(graph_by(typename Model::Paper(epsilon)), points);
    judge(graph_by(Model::other_paper(epsilon)), points);
    Graph coarse = graph_by(typename Model::Greedy(5 * epsilon));
    judge(
        CGAL::Extend_steiner_spanner<typename Model::Traits, Graph>(epsilon)(coarse, points.size()),
        points);
    if constexpr (std::is_same_v<Model, Plane_model<typename Model::Traits>>)
      check_planarized(graph_by(typename Model::Greedy(epsilon)), points);
    const Need need{epsilon, 0, {0}, {{1, 2}, {3, points.size() - 1}}};
    const Graph chosen = graph_by(typename Model::Light(requirement_for(need)));
    EXPECT_TRUE(failing_pairs(exact_drawing(chosen, points), need).empty());
    EXPECT_TRUE(spanners::verify(chosen, points.size(), requirement_for(need),
                                 CGAL::parameters::geom_traits(typename Model::Traits())));

    Graph graph = graph_by(typename Model::Light(epsilon));
    const double lightness = judge(graph, points);
    const CGAL::Refine_steiner_spanner<typename Model::Traits, Graph> refine(epsilon);
    EXPECT_LE(
        judge(refine(graph, points.size(), CGAL::parameters::number_of_iterations(1)), points),
        lightness);
    return lightness;
  }

  static double check_all(const Rows& rows)
  {
    return check_all(points_from(exactly({rows, 0}).points));
  }

  static double check_all(const Rows& rows, const mpq_class& factor, const mpq_class& offset)
  {
    Exact_rows exact = exactly({rows, 0}).points;
    for (Exact_row& row : exact)
      for (mpq_class& x : row)
        x = x * factor + offset;
    return check_all(points_from(exact));
  }

  static double usual_lightness()
  {
    return static_cast<double>(lightness_of(built(Light(epsilon), uniform(count, dimension))));
  }
  static mpq_class power_of_ten(std::size_t exponent)
  {
    return mpq_class("1" + std::string(exponent, '0'));
  }
};

TYPED_TEST_SUITE_P(Kernels);

TYPED_TEST_P(Kernels, OrdinaryAndRepeatedPoints)
{
  EXPECT_NEAR(this->check_all(uniform(this->count, this->dimension)), this->usual_lightness(),
              1e-9);
  this->check_all(with_repeats(lattice(this->count, this->dimension)));
}

TYPED_TEST_P(Kernels, NearlyCollinearAndCocircularPoints)
{
  EXPECT_NEAR(this->check_all(transformed(collinear(this->count, this->dimension), 0.1, 0.3)), 1,
              1e-9);
  this->check_all(padded({{25, 0},
                          {24, 7},
                          {20, 15},
                          {15, 20},
                          {7, 24},
                          {0, 25},
                          {-7, 24},
                          {-20, 15},
                          {-25, 0},
                          {-15, -20},
                          {0, -25},
                          {20, -15}},
                         this->dimension));
}

TYPED_TEST_P(Kernels, SlackInAnyUnit)
{
  using Model = TypeParam;
  for (const double unit : {1.0, 1e-200, 1e250}) {
    const Need need{this->epsilon, unit / 4};
    const auto points = this->points_from(
        exactly({transformed(uniform(this->count, this->dimension), unit), 0}).points);
    typename Model::Graph graph;
    const typename Model::Light light(requirement_for(need));
    light(points.begin(), points.end(), graph);
    const auto np = CGAL::parameters::geom_traits(typename Model::Traits());
    EXPECT_TRUE(failing_pairs(this->exact_drawing(graph, points), need).empty());
    EXPECT_TRUE(spanners::verify(graph, points.size(), requirement_for(need), np));
    EXPECT_FALSE(
        spanners::verify(graph, points.size(), requirement_for({this->epsilon, unit / 40}), np));
  }
}

TYPED_TEST_P(Kernels, LatticeOneUlpApart)
{
  this->check_all(transformed(lattice(this->count, this->dimension), 0x1p-52, 1));
}

TYPED_TEST_P(Kernels, SurveyOffsetsAndOtherUnits)
{
  const Rows points = uniform(this->count, this->dimension);
  for (const Rows& moved : {transformed(points, 3, 5.4e6), transformed(points, 1e-200),
                            transformed(transformed(points, 2, -1), 1.7e308)})
    EXPECT_NEAR(this->check_all(moved) / this->usual_lightness(), 1, 0.01);
}

TYPED_TEST_P(Kernels, Subnormals)
{
  this->check_all(transformed(uniform(this->count, this->dimension),
                              200 * std::numeric_limits<double>::denorm_min()));
}

TYPED_TEST_P(Kernels, SpreadOfTenToThe500)
{
  Rows points = transformed(uniform(this->count / 2, this->dimension), 1e250);
  for (const Row& p : uniform(this->count / 2, this->dimension, 2))
    points.push_back(transformed({p}, 1e-250)[0]);
  this->check_all(points);
}

TYPED_TEST_P(Kernels, InputBeyondDoubles)
{
  if (std::is_floating_point_v<typename TypeParam::FT>)
    GTEST_SKIP() << "for exact kernels";
  const Rows points = uniform(this->count, this->dimension);
  EXPECT_NEAR(this->check_all(points, 1 / this->power_of_ten(40), 1) / this->usual_lightness(), 1,
              0.01);
  EXPECT_NEAR(this->check_all(points, this->power_of_ten(400), 0) / this->usual_lightness(), 1,
              0.01);
  EXPECT_NEAR(this->check_all(with_repeats(points), mpq_class(1, 3), mpq_class(1, 7)) /
                  this->usual_lightness(),
              1, 0.01);
}

REGISTER_TYPED_TEST_SUITE_P(Kernels, OrdinaryAndRepeatedPoints, NearlyCollinearAndCocircularPoints,
                            SlackInAnyUnit, LatticeOneUlpApart, SurveyOffsetsAndOtherUnits,
                            Subnormals, SpreadOfTenToThe500, InputBeyondDoubles);

} // namespace test

#endif // STEINER_SPANNERS_TEST_KERNELS_KERNEL_SUITE_H
