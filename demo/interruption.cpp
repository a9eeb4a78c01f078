#include "interruption.h"

#include "Options.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <string_view>

namespace demo {

namespace {

std::atomic<bool> is_stop_asked{false};

/// A signal that the caller has us ignore, as `nohup` does, stays ignored.
void handle_stop_signals(void (*handler)(int))
{
  for (const int signal : {SIGINT, SIGTERM, SIGHUP})
    if (std::signal(signal, handler) == SIG_IGN && signal == SIGHUP)
      std::signal(signal, SIG_IGN);
}

} // namespace

void exit_when_interrupted()
{
  handle_stop_signals([](int) { exit_as_interrupted(); });
}

/// It uses only what a signal handler may.
void exit_as_interrupted()
{
  constexpr std::string_view erase_bar = "\r\033[K";
  std::string_view message = "\r\033[Ksteiner_spanner: interrupted; nothing was written\n";
  message.remove_prefix(::isatty(STDERR_FILENO) != 0 ? 0 : erase_bar.size());
  [[maybe_unused]] const ssize_t written = ::write(STDERR_FILENO, message.data(), message.size());
  ::_exit(interrupted);
}

Deferred_interruption::Deferred_interruption()
{
  handle_stop_signals([](int) { is_stop_asked = true; });
}

/// The files may be in place by now, so the message of the other handler would be untrue.
Deferred_interruption::~Deferred_interruption()
{
  handle_stop_signals(SIG_DFL);
}

bool Deferred_interruption::was_asked()
{
  return is_stop_asked;
}

} // namespace demo
