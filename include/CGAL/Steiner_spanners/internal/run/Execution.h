#ifndef CGAL_STEINER_SPANNERS_INTERNAL_RUN_EXECUTION_H
#define CGAL_STEINER_SPANNERS_INTERNAL_RUN_EXECUTION_H

#include <CGAL/Steiner_spanners/exceptions.h>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <utility>

namespace CGAL::Steiner_spanners::internal {

/// Where the work runs and who hears of its progress. The core sees no threading library.
class Execution
{
public:
  using Lane = std::function<void(std::size_t)>;
  /// Calls a lane function once with each of 0, ..., count - 1, concurrently if it can. One that
  /// its host has cancelled may skip calls, and swallow their exceptions.
  using Launcher = std::function<void(std::size_t count, const Lane&)>;
  using Callback = std::function<bool(double)>;

  explicit Execution(Callback callback = {}, std::size_t lanes = 1, Launcher launcher = {})
      : m_callback(std::move(callback)), m_lanes(lanes), m_launcher(std::move(launcher))
  {}

  std::size_t lanes() const { return m_lanes; }

  /// Calls `task(i, lane)` for each i below `count`. Tasks with the same lane never overlap in
  /// time. It returns only if all have finished.
  template <class Task>
  void for_each(std::size_t count, const Task& task) const
  {
    if (m_lanes == 1 || count < 2) {
      for (std::size_t i = 0; i < count; ++i)
        task(i, std::size_t{0});
      return;
    }
    std::atomic<std::size_t> next{0};
    std::atomic<std::size_t> finished{0};
    m_launcher(std::min(m_lanes, count), [&](std::size_t lane) {
      std::size_t own = 0;
      for (std::size_t i = next++; i < count; i = next++, ++own)
        task(i, lane);
      finished += own;
    });
    if (finished != count)
      throw Cancelled();
  }

  /// Like `for_each()`, for tasks so small that they are handed out `grain` at a time.
  template <class Task>
  void for_each_small(std::size_t count, std::size_t grain, const Task& task) const
  {
    for_each((count + grain - 1) / grain, [&](std::size_t chunk, std::size_t lane) {
      const std::size_t end = std::min(count, (chunk + 1) * grain);
      for (std::size_t i = chunk * grain; i < end; ++i)
        task(i, lane);
    });
  }

  /// Like `for_each_small()`, for so many tasks that progress is reported between slices of them.
  template <class Task>
  void for_each_of_many(std::size_t count, std::size_t grain, const Task& task) const
  {
    constexpr std::size_t grains_per_slice = 256;
    for (std::size_t first = 0; first < count; first += grain * grains_per_slice) {
      report(static_cast<double>(first) / static_cast<double>(count));
      for_each_small(std::min(count - first, grain * grains_per_slice), grain,
                     [&](std::size_t i, std::size_t lane) { task(first + i, lane); });
    }
  }

  /// To be called on the caller's thread only.
  void report(double share_done) const
  {
    if (m_callback && !m_callback(std::clamp(share_done, 0.0, 1.0)))
      throw Cancelled();
  }

  /// The same execution, for a step that makes up the progress between `from` and `to`.
  Execution part(double from, double to) const
  {
    Callback callback;
    if (m_callback)
      callback = [whole = m_callback, from, to](double share) {
        return whole(std::min(to, from + share * (to - from)));
      };
    return with_callback(std::move(callback));
  }

  Execution on_one_thread() const { return Execution(m_callback); }

  Execution with_callback(Callback callback) const
  {
    return Execution(std::move(callback), m_lanes, m_launcher);
  }

private:
  Callback m_callback;
  std::size_t m_lanes;
  Launcher m_launcher;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RUN_EXECUTION_H
