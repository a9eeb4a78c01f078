#ifndef STEINER_SPANNERS_SRC_IO_READING_TERMINAL_NAMES_H
#define STEINER_SPANNERS_SRC_IO_READING_TERMINAL_NAMES_H

#include <CGAL/Steiner_spanners/IO/Document.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

/// A name is a terminal's label, or else its id, or else its position from 0.
class Terminal_names
{
public:
  explicit Terminal_names(const Document& points);

  /// Whether it names a terminal, or several.
  bool knows(const std::string& name) const;
  /// Whether a label differs from it by no more than a slip of the pen.
  bool nearly_knows(const std::string& name) const;
  /// \throws Input_error unless it names just one
  std::size_t take(const std::string& name);

  /// Says so if a name was taken as an id, and as a position would have been another terminal.
  void add_notes(std::vector<std::string>& notes) const;

private:
  std::optional<std::size_t> position_in(const std::string& name) const;
  /// With the number of edits to each, the nearest first.
  std::vector<std::pair<std::size_t, std::string>> nearest_labels(const std::string& name) const;

  std::size_t m_terminals;
  std::multimap<std::string, std::size_t> m_labelled;
  std::multimap<std::string, std::size_t> m_with_id;
  std::string m_disputed_id;    ///< the first
  std::string m_first_position; ///< the first name that was taken as one
};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_TERMINAL_NAMES_H
