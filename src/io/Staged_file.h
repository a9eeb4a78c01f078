#ifndef STEINER_SPANNERS_SRC_IO_STAGED_FILE_H
#define STEINER_SPANNERS_SRC_IO_STAGED_FILE_H

#include <filesystem>
#include <functional>
#include <iosfwd>

namespace CGAL::Steiner_spanners::IO::internal {

/// A file that is written in full under another name, and takes its own only on `commit()`.
class Staged_file
{
public:
  /// Throws `Output_error` if `file` plainly could not be written.
  static void check_writable(const std::filesystem::path& file);

  Staged_file(const std::filesystem::path& file, const std::function<void(std::ostream&)>& write);
  Staged_file(const Staged_file&) = delete;
  Staged_file& operator=(const Staged_file&) = delete;
  ~Staged_file();

  void commit();

private:
  void discard() noexcept;

  std::filesystem::path m_name;    ///< as the user gave it
  std::filesystem::path m_target;  ///< with links followed
  std::filesystem::path m_staging; ///< empty when there is nothing to rename
};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_STAGED_FILE_H
