#ifndef STEINER_SPANNERS_DEMO_INTERRUPTION_H
#define STEINER_SPANNERS_DEMO_INTERRUPTION_H

namespace demo {

/// From now on, Ctrl-C and its like end the program at once. Until the outputs are written, there
/// is nothing to clean up.
void exit_when_interrupted();

[[noreturn]] void exit_as_interrupted();

/// While it lives, they only set a flag.
class Deferred_interruption
{
public:
  Deferred_interruption();
  Deferred_interruption(const Deferred_interruption&) = delete;
  Deferred_interruption& operator=(const Deferred_interruption&) = delete;
  ~Deferred_interruption();

  static bool was_asked();
};

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_INTERRUPTION_H
