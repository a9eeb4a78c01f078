#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CALLS_EXECUTION_FROM_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CALLS_EXECUTION_FROM_H

#include <CGAL/Steiner_spanners/internal/calls/compiled_core.h>
#include <CGAL/Steiner_spanners/internal/numbers/Standard_numerics.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>

#include <CGAL/Named_function_parameters.h>
#include <CGAL/tags.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>
#endif

#include <algorithm>
#include <memory>
#include <type_traits>
#include <utility>

namespace CGAL::Steiner_spanners::internal {

/// All copies of the result call one copy of the caller's callback, so that it keeps its state. The
/// share that it hears never falls.
template <class Named_parameters>
Execution::Callback callback_from(const Named_parameters& np)
{
  const auto callback = std::make_shared<Execution::Callback>(parameters::choose_parameter(
      parameters::get_parameter(np, internal_np::callback), Execution::Callback()));
  if (!*callback)
    return {};
  return [callback, most = std::make_shared<double>(0)](double share) {
    *most = (std::max)(*most, share);
    const Standard_numerics undo_its_changes;
    return (*callback)(*most);
  };
}

#ifdef CGAL_LINKED_WITH_TBB
/// Cancelling the task group that the call runs in cancels the call.
inline Execution on_tbb(Execution::Callback callback)
{
  const auto go_on = [callback = std::move(callback)](double share) {
    return !tbb::is_current_task_group_canceling() && (!callback || callback(share));
  };
  const auto launch = [](std::size_t count, const Execution::Job& thread) {
    // Otherwise a waiting thread could take up a task of the host, under our numeric settings.
    tbb::this_task_arena::isolate([&] {
      tbb::parallel_for(std::size_t{0}, count, [&](std::size_t i) {
        const Standard_numerics numerics;
        thread(i);
      });
    });
  };
  return Execution(go_on, static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()),
                   launch);
}
#endif

template <class Concurrency_tag, class Named_parameters>
Execution execution_from(const Named_parameters& np)
{
  constexpr bool is_parallel = std::is_convertible_v<Concurrency_tag, Parallel_tag>;
#ifdef CGAL_LINKED_WITH_TBB
  if constexpr (is_parallel)
    return on_tbb(callback_from(np));
#else
  static_assert(
      !is_parallel,
      "Parallel_tag needs TBB: link CGAL::TBB_support, or use Parallel_if_available_tag.");
#endif
  return Execution(callback_from(np));
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CALLS_EXECUTION_FROM_H
