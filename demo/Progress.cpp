#include "Progress.h"

#include <unistd.h>

#include <iostream>
#include <utility>

namespace demo {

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
  return true;
}

double Progress::seconds() const
{
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

} // namespace demo
