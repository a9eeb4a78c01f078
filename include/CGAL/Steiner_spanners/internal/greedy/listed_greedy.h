#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_LISTED_GREEDY_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_LISTED_GREEDY_H

#include <CGAL/Steiner_spanners/internal/graph/conversion.h>
#include <CGAL/Steiner_spanners/internal/measure/Pair_decider.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The path-greedy spanner for the pairs of a list. It takes them in batches, each the shortest
/// that are left, so that memory stays linear.
template <class P>
Plain_graph<P> build_listed_greedy(const Instance<P>& instance, const Required& required,
                                   const Execution& execution)
{
  using Pair = std::pair<Number<P>, Edge>; // with its squared distance
  const auto is_earlier = [&](const Pair& a, const Pair& b) {
    return instance.is_shorter(a.second, a.first, b.second, b.first);
  };
  const Pair_list& list = required.list;
  const std::size_t batch_size = 64 * std::size_t{instance.size()} + list.pairs().size();

  const auto batch_after = [&](const std::optional<Pair>& last) {
    std::vector<Pair> batch;
    const auto trim = [&] {
      std::sort(batch.begin(), batch.end(), is_earlier);
      batch.resize((std::min)(batch.size(), batch_size));
    };
    const auto offer = [&](const Edge& ends) {
      if (const Pair pair(instance.squared_distance(ends), ends); !last || is_earlier(*last, pair))
        batch.push_back(pair);
      if (batch.size() == 2 * batch_size)
        trim();
    };
    std::for_each(list.pairs().begin(), list.pairs().end(), offer);
    for (const Index u : list.sources())
      for (Index w = 0; w < instance.size(); ++w)
        if (list.answers_for(u, w))
          offer({w, u}); // a source has many edges, so searches start at the other end
    trim();
    return batch;
  };

  Network<P> network(instance.points, instance.rounding, Pair_decider<P>::reserve_for(instance));
  Pair_decider<P> decider(instance, network, first_numbers(instance.size()), required);
  const std::size_t total = list.size(instance.size());
  std::size_t taken = 0;
  for (auto batch = batch_after(std::nullopt); !batch.empty(); batch = batch_after(batch.back())) {
    for (const auto& [squared_distance, ends] : batch) {
      execution.report_turn(taken, total - taken, total);
      ++taken;
      if (!decider.holds(ends))
        network.connect(ends.first, ends.second);
    }
  }
  return to_plain_graph(network, first_numbers(instance.size()));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GREEDY_LISTED_GREEDY_H
