#ifndef STEINER_SPANNERS_TEST_SUPPORT_MESSAGES_H
#define STEINER_SPANNERS_TEST_SUPPORT_MESSAGES_H

#include <exception>
#include <string>

namespace test {

/// The message of the `Error` that `action` throws.
template <class Error, class Action>
std::string message_of(const Action& action)
{
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "nothing was thrown";
}

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_MESSAGES_H
