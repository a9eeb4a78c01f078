#ifndef STEINER_SPANNERS_DEMO_PROGRESS_H
#define STEINER_SPANNERS_DEMO_PROGRESS_H

#include <chrono>
#include <functional>
#include <string>

namespace demo {

/// The callback of one long step: it draws a bar on a terminal.
class Progress
{
public:
  explicit Progress(std::string step);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  bool operator()(double share_done);
  double seconds() const;

  /// For the named parameter. It refers to this.
  std::function<bool(double)> callback() { return std::ref(*this); }

private:
  std::string m_step;
  std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
  double m_last_drawn = 0;
};

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_PROGRESS_H
