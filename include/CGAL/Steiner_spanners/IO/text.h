#ifndef CGAL_STEINER_SPANNERS_IO_TEXT_H
#define CGAL_STEINER_SPANNERS_IO_TEXT_H

#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// `text` as valid UTF-8 without control characters, so that a terminal or an XML file can take it.
std::string printable(std::string_view text);

/// \ingroup PkgSteinerSpannersIO
/// A user's text for a message: printable, cut short if it is long, and in quotes.
std::string in_quotes(std::string_view text);

/// \ingroup PkgSteinerSpannersIO
/// The number that `text` spells with a decimal point, whatever the locale. It is NaN if a double
/// cannot hold it, and empty if the text is no number.
std::optional<double> number_in(std::string_view text);

/// \ingroup PkgSteinerSpannersIO
/// The shortest text that reads back as `x`, whatever the locale.
std::string shortest(double x);

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_TEXT_H
