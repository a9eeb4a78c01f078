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
  using Job = std::function<void(std::size_t)>;
  /// Calls a job once with each of 0, ..., count - 1, concurrently if it can. One that
  /// its host has cancelled may skip calls, and swallow their exceptions.
  using Launcher = std::function<void(std::size_t count, const Job&)>;
  using Callback = std::function<bool(double)>;

  explicit Execution(Callback callback = {}, std::size_t threads = 1, Launcher launcher = {})
      : m_callback(std::move(callback)), m_threads(threads), m_launcher(std::move(launcher))
  {}

  std::size_t threads() const { return m_threads; }

  /// Calls `task(i, thread)` for each i below `count`. Tasks with the same thread never overlap in
  /// time. It returns only if all have finished.
  template <class Task>
  void for_each(std::size_t count, const Task& task) const
  {
    in_chunks(count, 1 + count / many, task);
  }

  /// Like `for_each()`, for tasks so small that a thread is worth starting only for many.
  template <class Task>
  void for_each_small(std::size_t count, const Task& task) const
  {
    in_chunks(count, many, task);
  }

  /// Like `for_each()`, for so many tasks that progress is reported between slices of them.
  template <class Task>
  void for_each_reporting(std::size_t count, const Task& task) const
  {
    in_slices(count, many + count / many, task);
  }

  /// Like `for_each()`, for tasks so long that progress is reported after a few.
  template <class Task>
  void for_each_long(std::size_t count, const Task& task) const
  {
    in_slices(count, 8 * m_threads + count / many, task);
  }

  /// Tells the callback the share that is done. It is to be called on the caller's thread only.
  void report(double share_done) const
  {
    if (m_callback && !m_callback(std::clamp(share_done, 0.0, 1.0)))
      throw Cancelled();
  }

  /// For a loop of many quick turns, which has `left` of `total` things to do.
  void report_turn(std::size_t turn, std::size_t left, std::size_t total) const
  {
    if (turn % many == 0)
      report(1 - static_cast<double>(left) / static_cast<double>(total));
  }

  /// The same execution, for a step that makes up the progress between `from` and `to`.
  Execution part(double from, double to) const
  {
    Callback callback;
    if (m_callback)
      callback = [whole = m_callback, from, to](double share) {
        return whole((std::min)(to, from + share * (to - from)));
      };
    return with_callback(std::move(callback));
  }

  Execution on_one_thread() const { return Execution(m_callback); }

  Execution with_callback(Callback callback) const
  {
    return Execution(std::move(callback), m_threads, m_launcher);
  }

private:
  static constexpr std::size_t many = 1024;

  template <class Task>
  void in_slices(std::size_t count, std::size_t slice, const Task& task) const
  {
    for (std::size_t first = 0; first < count; first += slice) {
      report(static_cast<double>(first) / static_cast<double>(count));
      for_each((std::min)(count - first, slice),
               [&](std::size_t i, std::size_t thread) { task(first + i, thread); });
    }
  }

  template <class Task>
  void in_chunks(std::size_t count, std::size_t chunk, const Task& task) const
  {
    if (m_threads == 1 || count <= chunk) {
      for (std::size_t i = 0; i < count; ++i)
        task(i, std::size_t{0});
      return;
    }
    std::atomic<std::size_t> next{0};
    std::atomic<std::size_t> finished{0};
    m_launcher((std::min)(m_threads, count), [&](std::size_t thread) {
      std::size_t own = 0;
      for (std::size_t first = 0; (first = next.fetch_add(chunk)) < count;)
        for (std::size_t i = first; i < (std::min)(count, first + chunk); ++i, ++own)
          task(i, thread);
      finished += own;
    });
    if (finished != count)
      throw Cancelled();
  }
  Callback m_callback;
  std::size_t m_threads;
  Launcher m_launcher;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_RUN_EXECUTION_H
