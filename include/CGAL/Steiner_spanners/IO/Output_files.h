#ifndef CGAL_STEINER_SPANNERS_IO_OUTPUT_FILES_H
#define CGAL_STEINER_SPANNERS_IO_OUTPUT_FILES_H

#include <CGAL/Steiner_spanners/IO/errors.h>

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// Several files that are written all or not at all.
///
/// Each is written in full under another name, and only then do all take their own. If this object
/// ends before `commit()` has returned, the old files are back. What goes to a pipe, a device or an
/// open descriptor cannot be taken back, so it goes once all files are ready.
class Output_files
{
public:
  using Write = std::function<void(std::ostream&)>; ///< writes the content of one file
  using Action = std::function<void()>;             ///< any other step

  /// Lets a program find a wrong name before its work.
  /// \throws Output_error if `file` plainly could not be written
  static void check_writable(const std::filesystem::path& file);

  /// `heed_interrupt` is called now and then, also while a pipe keeps us waiting, and may throw.
  explicit Output_files(Action heed_interrupt = [] {}) : m_heed_interrupt(std::move(heed_interrupt))
  {}
  Output_files(const Output_files&) = delete;
  Output_files& operator=(const Output_files&) = delete;
  ~Output_files();

  /// Prepares one file. What `write` refers to must last until `commit()`.
  /// \throws Output_error if it cannot be written
  void add(const std::filesystem::path& file, const Write& write);

  /// Puts the files in place, and calls `announce`. If that throws too, the old files come back.
  /// \throws Output_error if one cannot take its place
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

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_OUTPUT_FILES_H
