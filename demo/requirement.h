#ifndef STEINER_SPANNERS_DEMO_REQUIREMENT_H
#define STEINER_SPANNERS_DEMO_REQUIREMENT_H

// What a document's graph has to do, for a summary.

#include "Options.h"

#include <string>
#include <vector>

#include <CGAL/Steiner_spanners/exceptions.h>

namespace demo {

std::size_t required_pairs(const IO::Document& document);
std::vector<std::size_t> terminals_in_no_pair(const IO::Document& document);

/// Like "within 1 + 0.1 times their distance".
std::string bound_in_words(const IO::Document& document);
std::string requirement_in_words(const IO::Document& document);

/// The terminal's label, made printable. It is empty if there is none.
std::string label_of(std::size_t terminal, const IO::Document& document);

/// The terminal's label, or else its position.
std::string name_of(std::size_t terminal, const IO::Document& document);
/// The names of the first ten of `terminals`, parted by commas.
std::string names_of(const std::vector<std::size_t>& terminals, const IO::Document& document);
/// Words the refusal with the terminals' labels in place of their positions.
std::string refusal_in_words(const CGAL::Steiner_spanners::Unreachable_terminals& error,
                             const IO::Document& document);

/// Like "1 pair" or "2 pairs".
std::string counted(std::size_t count, const std::string& noun);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_REQUIREMENT_H
