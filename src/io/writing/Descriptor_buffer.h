#ifndef STEINER_SPANNERS_SRC_IO_WRITING_DESCRIPTOR_BUFFER_H
#define STEINER_SPANNERS_SRC_IO_WRITING_DESCRIPTOR_BUFFER_H

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <functional>
#include <streambuf>
#include <system_error>

namespace CGAL::Steiner_spanners::IO::internal {

/// How long a wait may go on before an interrupt is looked for.
inline constexpr int waiting_milliseconds = 50;

/// Writes to a file descriptor, which it owns. Errors are thrown as `std::system_error`.
///
/// A `std::filebuf` can neither create a file for its owner alone, nor stop waiting for a pipe.
class Descriptor_buffer : public std::streambuf
{
public:
  /// `descriptor` is what `open()` has just returned.
  Descriptor_buffer(int descriptor, bool may_block, const std::function<void()>& heed_interrupt)
      : m_descriptor(descriptor), m_may_block(may_block), m_heed_interrupt(heed_interrupt)
  {
    if (descriptor < 0)
      fail();
    setp(m_bytes.data(), m_bytes.data() + m_bytes.size());
  }
  Descriptor_buffer(const Descriptor_buffer&) = delete;
  Descriptor_buffer& operator=(const Descriptor_buffer&) = delete;
  ~Descriptor_buffer() override { ::close(m_descriptor); }

  int descriptor() const { return m_descriptor; }

  /// Some file systems tell of a full disk only now.
  void finish()
  {
    sync();
    if (!m_may_block && ::fsync(m_descriptor) != 0 && errno != EINVAL)
      fail();
  }

private:
  [[noreturn]] static void fail() { throw std::system_error(errno, std::generic_category()); }

  int sync() override
  {
    for (const char* next = pbase(); next < pptr();) {
      m_heed_interrupt();
      pollfd request{m_descriptor, POLLOUT, 0};
      if (m_may_block && ::poll(&request, 1, waiting_milliseconds) <= 0)
        continue;
      const auto left = static_cast<std::size_t>(pptr() - next);
      const ssize_t written =
          ::write(m_descriptor, next, m_may_block ? std::min<std::size_t>(left, PIPE_BUF) : left);
      if (written < 0 && errno != EINTR && errno != EAGAIN)
        fail();
      next += std::max<ssize_t>(written, 0);
    }
    setp(m_bytes.data(), m_bytes.data() + m_bytes.size());
    return 0;
  }

  int_type overflow(int_type c) override
  {
    sync();
    return traits_type::eq_int_type(c, traits_type::eof()) ? traits_type::not_eof(c)
                                                           : sputc(traits_type::to_char_type(c));
  }

  int m_descriptor;
  bool m_may_block;
  const std::function<void()>& m_heed_interrupt;
  std::array<char, 1U << 16U> m_bytes{};
};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_WRITING_DESCRIPTOR_BUFFER_H
