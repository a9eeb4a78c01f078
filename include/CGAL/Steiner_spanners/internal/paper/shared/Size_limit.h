#ifndef CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_SIZE_LIMIT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_SIZE_LIMIT_H

#include <CGAL/Steiner_spanners/exceptions.h>

#include <algorithm>
#include <cstddef>
#include <string>

namespace CGAL::Steiner_spanners::internal {

/// Keeps one of the paper's constructions from running out of memory.
class Size_limit
{
public:
  explicit Size_limit(std::size_t edges) : m_edges(edges) {}

  void check(std::size_t edges) const
  {
    if (edges > m_edges)
      refuse("needs more than");
  }

  /// Adds to the forecast the edges of `items` pieces of work, judged by a sample of them, and
  /// refuses before that work is done. `edges_of(i)` is a lower bound for piece i.
  template <class Edges_of>
  void foresee(std::size_t items, const Edges_of& edges_of)
  {
    const std::size_t taken = (std::min)(items, sample_size);
    double sum = 0;
    for (std::size_t k = 0; k < taken; ++k)
      sum += static_cast<double>(edges_of((2 * k + 1) * items / (2 * taken)));
    if (taken > 0)
      m_forecast += sum * static_cast<double>(items) / static_cast<double>(taken);
    if (m_forecast > sampling_error * static_cast<double>(m_edges))
      refuse("would need, by a sample, well over");
  }

private:
  static constexpr std::size_t sample_size = 32;
  /// A forecast refuses only if it is over the limit by this factor. Otherwise the count decides.
  static constexpr double sampling_error = 1.25;

  [[noreturn]] void refuse(const std::string& finding) const
  {
    throw Size_limit_exceeded("the paper's construction " + finding + " its size limit of " +
                              std::to_string(m_edges) +
                              " edges; use a larger epsilon, fewer points or the default "
                              "construction, or raise the size limit");
  }

  std::size_t m_edges;
  double m_forecast = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_PAPER_SHARED_SIZE_LIMIT_H
