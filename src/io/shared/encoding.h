#ifndef STEINER_SPANNERS_SRC_IO_SHARED_ENCODING_H
#define STEINER_SPANNERS_SRC_IO_SHARED_ENCODING_H

#include <CGAL/Steiner_spanners/IO/text.h>

#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Steiner_spanners::IO::internal {

struct Decoded
{
  std::string text;
  std::string note{}; ///< if the encoding is a guess, or not the one that was named
};

/// A file's text in UTF-8. If no `encoding` is named, it is UTF-8, UTF-16, UTF-32 or else, as a
/// guess, Windows-1252. One flag names the encoding for all files, so plain signs of Unicode
/// overrule it.
Decoded decoded(std::string bytes, const std::optional<std::string>& encoding = {});

void replace_each(std::string& text, std::string_view old_text, std::string_view new_text);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_SHARED_ENCODING_H
