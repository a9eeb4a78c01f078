#include <CGAL/Steiner_spanners/IO/Output_files.h>
#include <io/shared/encoding.h>
#include <io/shared/text.h>
#include <io/writing/Descriptor_buffer.h>

#include <fcntl.h>
#include <sys/stat.h>

#include <cstdio>
#include <optional>
#include <ostream>
#include <random>
#include <string>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse_output(const fs::path& file, int error)
{
  throw Output_error(printable(file.string()) +
                     ": cannot be written: " + std::generic_category().message(error));
}

/// Where a name leads, whether or not anything is there.
struct Target
{
  fs::path path;
  std::optional<int> descriptor{}; ///< if that is one of ours, as it is for /dev/stdout

  bool is_stream() const
  {
    std::error_code ignored;
    return descriptor || fs::is_other(path, ignored);
  }
};

Target target_of(const fs::path& file)
{
  constexpr int most_links = 40;
  std::error_code error;
  fs::path path = fs::absolute(file, error);
  for (int links = 0; links < most_links; ++links) {
    if (const auto number = count_in(path.filename().string());
        number && fs::equivalent(path.parent_path(), "/dev/fd", error))
      return {path, static_cast<int>(*number)};
    if (!fs::is_symlink(path, error))
      return {path};
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  refuse_output(file, ELOOP);
}

fs::path spare_name_beside(const fs::path& file)
{
  return file.parent_path() /
         (".steiner_spanner." + std::to_string(std::random_device()()) + ".part");
}

/// If the group cannot be kept, the new one gets no more than everybody has.
void take_over_rights(int descriptor, const struct stat& old)
{
  mode_t mode = old.st_mode & 0777U;
  if (::fchown(descriptor, old.st_uid, old.st_gid) != 0 &&
      ::fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) != 0)
    mode &= ~070U | (mode & 07U) << 3U;
  ::fchmod(descriptor, mode);
}

void write_through(Descriptor_buffer& buffer, const Output_files::Write& write)
{
  std::ostream stream(&buffer);
  stream.exceptions(std::ios::badbit);
  write(stream);
  buffer.finish();
}

} // namespace

} // namespace CGAL::Steiner_spanners::IO::internal

namespace CGAL::Steiner_spanners::IO {

using namespace internal;

void Output_files::check_writable(const fs::path& file)
{
  const Target target = target_of(file);
  if (target.descriptor)
    return;
  std::error_code error;
  if (fs::is_directory(target.path, error))
    refuse_output(file, EISDIR);
  if (::access(target.path.c_str(), W_OK) != 0 && errno != ENOENT)
    refuse_output(file, errno);
  if (!target.is_stream() && ::access((target.path.parent_path() / ".").c_str(), W_OK) != 0)
    refuse_output(file, errno);
}

Output_files::~Output_files()
{
  std::error_code ignored;
  for (auto file = m_files.rbegin(); file != m_files.rend(); ++file) {
    if (!file->is_in_place)
      fs::remove(file->stand_in, ignored);
    else if (file->stand_in.empty())
      fs::remove(file->target, ignored);
    else
      fs::rename(file->stand_in, file->target, ignored);
  }
}

void Output_files::add(const fs::path& file, const Write& write)
{
  check_writable(file);
  const Target target = target_of(file);
  if (target.is_stream()) {
    m_streams.emplace_back(file, write);
    return;
  }
  try {
    struct stat old = {};
    const bool replaces = ::stat(target.path.c_str(), &old) == 0;
    const fs::path stand_in = spare_name_beside(target.path);
    Descriptor_buffer buffer(
        ::open(stand_in.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, replaces ? 0600 : 0666),
        false, m_heed_interrupt);
    m_files.push_back({file, target.path, stand_in});
    write_through(buffer, write);
    if (replaces)
      take_over_rights(buffer.descriptor(), old);
  } catch (const std::system_error& error) {
    refuse_output(file, error.code().value());
  }
}

void Output_files::write_stream(const fs::path& name, const Write& write) const
{
  const Target target = target_of(name);
  const auto open = [&] {
    return target.descriptor ? ::fcntl(*target.descriptor, F_DUPFD_CLOEXEC, 0)
                             : ::open(target.path.c_str(), O_WRONLY | O_NONBLOCK | O_CLOEXEC);
  };
  try {
    const bool is_pipe = !target.descriptor && fs::is_fifo(target.path);
    int descriptor = open();
    for (; descriptor < 0 && errno == ENXIO && is_pipe;
         descriptor = open()) { // it has no reader yet
      m_heed_interrupt();
      ::poll(nullptr, 0, waiting_milliseconds);
    }
    Descriptor_buffer buffer(descriptor, true, m_heed_interrupt);
    write_through(buffer, write);
  } catch (const std::system_error& error) {
    refuse_output(name, error.code().value());
  }
}

void Output_files::put_in_place(File& file)
{
#ifdef RENAME_EXCHANGE
  file.is_in_place = ::renameat2(AT_FDCWD, file.stand_in.c_str(), AT_FDCWD, file.target.c_str(),
                                 RENAME_EXCHANGE) == 0;
  if (file.is_in_place)
    return;
#endif
  // Where the two cannot be swapped, the old file steps aside first.
  fs::path old = spare_name_beside(file.target);
  if (std::rename(file.target.c_str(), old.c_str()) != 0) {
    if (errno != ENOENT)
      refuse_output(file.name, errno);
    old.clear();
  }
  if (std::rename(file.stand_in.c_str(), file.target.c_str()) != 0) {
    const int error = errno;
    if (!old.empty())
      std::rename(old.c_str(), file.target.c_str());
    refuse_output(file.name, error);
  }
  file.stand_in = old;
  file.is_in_place = true;
}

void Output_files::commit(const Action& announce)
{
  for (const auto& [name, write] : m_streams)
    write_stream(name, write);
  m_heed_interrupt();
  for (File& file : m_files)
    put_in_place(file);
  announce();
  for (File& file : m_files)
    file.is_in_place = false; // so the old content goes, as a stand-in would
}

} // namespace CGAL::Steiner_spanners::IO
