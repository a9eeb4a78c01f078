#include "Progress.h"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <iostream>
#include <utility>

namespace demo {

namespace {

constexpr std::array<int, 3> stop_signals{SIGINT, SIGTERM, SIGHUP};
std::atomic<bool> is_stop_asked{false};

void ask_to_stop(int /*signal*/)
{
  is_stop_asked = true;
}

/// A signal that the caller has us ignore, as `nohup` does, stays ignored.
void handle_stop_signals(void (*handler)(int))
{
  for (const int signal : stop_signals)
    if (std::signal(signal, handler) == SIG_IGN && signal == SIGHUP)
      std::signal(signal, SIG_IGN);
}

} // namespace

Interruption::Interruption()
{
  handle_stop_signals(ask_to_stop);
}
Interruption::~Interruption()
{
  handle_stop_signals(SIG_DFL);
}
bool Interruption::was_asked()
{
  return is_stop_asked;
}

Progress::Progress(std::string step) : m_step(std::move(step)) {}

Progress::~Progress()
{
  if (m_last_drawn > 0)
    std::cerr << "\r\033[K" << std::flush;
}

bool Progress::operator()(double share_done)
{
  constexpr double seconds_between_drawings = 0.2;
  constexpr std::size_t width = 40;
  if (seconds() > m_last_drawn + seconds_between_drawings && ::isatty(STDERR_FILENO) != 0) {
    m_last_drawn = seconds();
    const auto filled = static_cast<std::size_t>(share_done * width);
    std::cerr << '\r' << m_step << " [" << std::string(filled, '#')
              << std::string(width - filled, '.') << "] " << static_cast<int>(100 * share_done)
              << '%' << std::flush;
  }
  return !Interruption::was_asked();
}

double Progress::seconds() const
{
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

} // namespace demo
