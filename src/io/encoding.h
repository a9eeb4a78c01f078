#ifndef STEINER_SPANNERS_SRC_IO_ENCODING_H
#define STEINER_SPANNERS_SRC_IO_ENCODING_H

#include <string>
#include <string_view>

namespace CGAL::Steiner_spanners::IO::internal {

/// A file's text in UTF-8, from UTF-8, UTF-16, UTF-32 or else Windows-1252. Typographic spaces and
/// minus signs become plain ones.
std::string decoded(std::string bytes);

/// Valid UTF-8 without control characters, which XML and terminals cannot take.
std::string printable(std::string_view text);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_ENCODING_H
