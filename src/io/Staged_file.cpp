#include "Staged_file.h"

#include "encoding.h"

#include <CGAL/Steiner_spanners/IO/errors.h>

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <random>
#include <string>
#include <system_error>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse_output(const fs::path& file, int error)
{
  throw Output_error(printable(file.string()) + ": cannot be written: " +
                     std::generic_category().message(error == 0 ? EIO : error));
}

fs::path target_of(const fs::path& file)
{
  std::error_code error;
  const fs::path target = fs::weakly_canonical(fs::absolute(file, error), error);
  return error ? file : target;
}

/// Some file systems tell of a full disk only now. Returns the error, or 0.
int sync_to_disk(const fs::path& file)
{
  const int descriptor = ::open(file.c_str(), O_WRONLY | O_CLOEXEC);
  if (descriptor < 0)
    return errno;
  const int error = ::fsync(descriptor) == 0 || errno == EINVAL ? 0 : errno;
  ::close(descriptor);
  return error;
}

} // namespace

void Staged_file::check_writable(const fs::path& file)
{
  std::error_code error;
  const fs::path target = target_of(file);
  if (fs::is_directory(target, error))
    refuse_output(file, EISDIR);
  if (fs::exists(target, error) && ::access(target.c_str(), W_OK) != 0)
    refuse_output(file, errno);
  if (!fs::is_other(target, error) && ::access((target.parent_path() / ".").c_str(), W_OK) != 0)
    refuse_output(file, errno);
}

Staged_file::Staged_file(const fs::path& file, const std::function<void(std::ostream&)>& write)
    : m_name(file), m_target(target_of(file))
{
  check_writable(file);
  std::error_code ignored;
  // A pipe or a device is written to as it is: renaming would replace it.
  if (!fs::is_other(m_target, ignored))
    m_staging = m_target.parent_path() /
                (".steiner_spanner." + std::to_string(std::random_device()()) + ".part");
  try {
    errno = 0;
    std::ofstream stream(m_staging.empty() ? m_target : m_staging, std::ios::binary);
    if (stream)
      write(stream);
    stream.close();
    if (!stream)
      refuse_output(file, errno);
    if (const int error = m_staging.empty() ? 0 : sync_to_disk(m_staging); error != 0)
      refuse_output(file, error);
    if (fs::is_regular_file(m_target, ignored))
      fs::permissions(m_staging, fs::status(m_target, ignored).permissions(), ignored);
  } catch (...) {
    discard();
    throw;
  }
}

Staged_file::~Staged_file()
{
  discard();
}

void Staged_file::commit()
{
  std::error_code error;
  if (!m_staging.empty())
    fs::rename(m_staging, m_target, error);
  if (error)
    refuse_output(m_name, error.value());
  m_staging.clear();
}

void Staged_file::discard() noexcept
{
  std::error_code ignored;
  if (!m_staging.empty())
    fs::remove(m_staging, ignored);
}

} // namespace CGAL::Steiner_spanners::IO::internal
