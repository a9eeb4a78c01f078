#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_EMBEDDING_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_EMBEDDING_H

// Chooses the working numbers for an input: doubles where they serve, and otherwise MPFR at a
// precision that tells the points well apart.

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/kernel/Distinct_points.h>
#include <CGAL/Steiner_spanners/options.h>

#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// What a job needs of its working numbers.
struct Accuracy
{
  double epsilon;
  /// Whether an exact kernel should get more bits if doubles leave no room between the points.
  bool places_steiner_points;
};

template <class FT>
class Embedding
{
public:
  Embedding(const Distinct_points<FT>& points, const Accuracy& accuracy)
      : m_points(points), m_accuracy(accuracy), m_epsilon((std::min)(accuracy.epsilon, 1.0))
  {}

  /// The instance in doubles, or nothing if they cannot hold the points accurately enough.
  template <class P>
  std::optional<Instance<P>> in_doubles() const
  {
    if (m_epsilon < least_epsilon_for_doubles)
      return std::nullopt;
    if (auto instance = attempt<P>(Wide_float::double_precision, 0))
      return instance;
    const auto [lowest, highest] = exponent_range();
    if (highest - lowest >= 2 * largest_exponent ||
        (lowest > -largest_exponent && highest < largest_exponent))
      return std::nullopt;
    return attempt<P>(Wide_float::double_precision, (lowest + highest) / 2);
  }

  Instance<Wide_point> in_wide_floats() const
  {
    for (int precision = least_wide_precision - 2 * exponent_of(m_epsilon);; precision *= 2)
      if (auto instance = attempt<Wide_point>(precision, 0))
        return std::move(*instance);
  }

private:
  /// Working doubles are zero or within 2^+-400, so no squared distance overflows or underflows.
  static constexpr int largest_exponent = 400;
  static constexpr int least_wide_precision = 128;
  /// The share of epsilon that inexact working coordinates may cost.
  static constexpr int input_error_exponent = -20;
  /// A point is cramped if its last bit is over this share of epsilon times its isolation.
  static constexpr int cramped_exponent = -12;
  /// A few cramped points just get straight edges; more would make the graph heavy.
  static constexpr std::size_t points_per_cramped_one = 16;

  std::pair<int, int> exponent_range() const
  {
    std::pair range((std::numeric_limits<int>::max)() / 2, (std::numeric_limits<int>::min)() / 2);
    for (Index u = 0; u < m_points.size(); ++u)
      for (std::size_t axis = 0; axis < m_points.dimension(); ++axis)
        if (const Wide_float x = approximate(m_points[u][axis], Wide_float::double_precision).value;
            x != 0)
          range = {(std::min)(range.first, exponent_of(x)),
                   (std::max)(range.second, exponent_of(x))};
    return range;
  }

  /// Tells whether `value` is in the range of the working numbers.
  template <class Value, class NT>
  static bool store(const Value& value, int scale, NT& working)
  {
    if constexpr (is_double<NT>) {
      working = as_double(scaled(value, -scale));
      return value == 0 || std::abs(exponent_of(value) - scale) <= largest_exponent;
    } else {
      working = value;
      return true;
    }
  }

  template <class P>
  std::optional<Instance<P>> attempt(int precision, int scale) const
  {
    const Rounding<P> rounding(m_points.dimension(), precision, format_of<FT>, scale);
    Instance<P> instance{std::vector<P>(m_points.size(), origin<P>(m_points.dimension())), rounding,
                         0, m_points};
    std::vector<bool> is_inexact(m_points.size(), false);
    for (Index u = 0; u < m_points.size(); ++u) {
      for (std::size_t axis = 0; axis < m_points.dimension(); ++axis) {
        const FT& given = m_points[u][axis];
        Number<P>& working = instance.points[u][axis];
        if (const auto plain = is_double<Number<P>> ? double_value(given) : std::nullopt) {
          if (!store(*plain, scale, working))
            return std::nullopt;
          continue;
        }
        const auto [value, is_exact] = approximate(given, precision);
        is_inexact[u] = is_inexact[u] || !is_exact;
        if (!store(value, scale, working))
          return std::nullopt;
      }
    }
    return assess(instance, is_inexact) ? std::optional(std::move(instance)) : std::nullopt;
  }

  /// Sets the input error, and tells whether the precision is enough.
  template <class P>
  bool assess(Instance<P>& instance, const std::vector<bool>& is_inexact) const
  {
    using NT = Number<P>;
    const bool needs_room =
        m_accuracy.places_steiner_points && format_of<FT> == Coordinate_format::any;
    if (instance.size() < 2 ||
        (!needs_room && std::find(is_inexact.begin(), is_inexact.end(), true) == is_inexact.end()))
      return true;
    const Kd_tree<P> tree(instance.points);
    std::size_t cramped = 0;
    for (Index u = 0; u < instance.size(); ++u) {
      const NT isolation = tree.isolation(u);
      if (isolation == 0)
        return false;
      // Twice the error of `approximate()`, for the rounding here.
      const NT error =
          scaled(root(dot(tree.points()[u], tree.points()[u])), 3 - instance.rounding.precision()) /
          isolation;
      cramped += needs_room && error > scaled(NT(m_epsilon), cramped_exponent) ? 1 : 0;
      if (is_inexact[tree.input_index(u)])
        instance.input_error = (std::max)(instance.input_error, error);
    }
    return instance.input_error <= scaled(NT(m_epsilon), input_error_exponent) &&
           cramped * points_per_cramped_one <= instance.size();
  }

  const Distinct_points<FT>& m_points;
  Accuracy m_accuracy;
  double m_epsilon;
};

/// Returns `job(instance)`. A `Dimension` other than 2 or 3 stands for any.
///
/// \pre A `Standard_numerics` has been alive since before `points` were read.
template <int Dimension, class FT, class Job>
auto with_instance(const Distinct_points<FT>& points, const Accuracy& accuracy, const Job& job)
{
  const Embedding<FT> embedding(points, accuracy);
  if constexpr (Dimension != 3)
    if (points.dimension() == 2)
      if (const auto instance = embedding.template in_doubles<Plane_point>())
        return job(*instance);
  if constexpr (Dimension != 2)
    if (points.dimension() == 3)
      if (const auto instance = embedding.template in_doubles<Space_point>())
        return job(*instance);
  if constexpr (Dimension != 2 && Dimension != 3)
    if (points.dimension() != 2 && points.dimension() != 3)
      if (const auto instance = embedding.template in_doubles<Dynamic_point>())
        return job(*instance);
  return job(embedding.in_wide_floats());
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_EMBEDDING_H
