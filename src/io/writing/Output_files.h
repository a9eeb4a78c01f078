#ifndef STEINER_SPANNERS_SRC_IO_WRITING_OUTPUT_FILES_H
#define STEINER_SPANNERS_SRC_IO_WRITING_OUTPUT_FILES_H

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

/// Files that are written all or not at all.
///
/// Each is written in full under another name, and only then do all take their own. What goes to a
/// pipe, a device or an open descriptor cannot be taken back, so it goes once all files are ready.
class Output_files
{
public:
  using Write = std::function<void(std::ostream&)>;
  using Action = std::function<void()>;

  /// Throws `Output_error` if `file` plainly could not be written.
  static void check_writable(const std::filesystem::path& file);

  /// `heed_interrupt` is called now and then, also while a pipe keeps us waiting, and may throw.
  explicit Output_files(Action heed_interrupt = [] {}) : m_heed_interrupt(std::move(heed_interrupt))
  {}
  Output_files(const Output_files&) = delete;
  Output_files& operator=(const Output_files&) = delete;
  ~Output_files();

  void add(const std::filesystem::path& file, const Write& write);

  /// Puts the files in place, and calls `announce`. If anything throws, the old files are back.
  void commit(const Action& announce = [] {});

private:
  struct File
  {
    std::filesystem::path name;     ///< as the user gave it
    std::filesystem::path target;   ///< with links followed
    std::filesystem::path stand_in; ///< holds the new content, and later the old, if there was any
    bool is_in_place = false;
  };

  void put_in_place(File& file);
  void write_stream(const std::filesystem::path& name, const Write& write) const;

  Action m_heed_interrupt;
  std::vector<File> m_files;
  std::vector<std::pair<std::filesystem::path, Write>> m_streams;
};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_WRITING_OUTPUT_FILES_H
