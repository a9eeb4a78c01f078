#include <io/reading/table/angles.h>
#include <io/shared/encoding.h>
#include <io/shared/text.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

char take_hemisphere(std::string& text)
{
  // After minutes that are marked with m, an s marks seconds.
  const bool ends_in_seconds = text.back() == 's' && text.find('m') != std::string::npos;
  for (const std::size_t at : {text.size() - 1, std::size_t{0}}) {
    const std::size_t letter = std::string_view("NSEWOnsewo").find(text[at]);
    if (letter != std::string_view::npos && !(at > 0 && ends_in_seconds)) {
      text.erase(at, 1);
      return "NSEWO"[letter % 5];
    }
  }
  return 0;
}

} // namespace

std::optional<Angle> angle_in(std::string_view field)
{
  constexpr std::size_t longest = 64;
  std::string text(trimmed(with_plain_signs(field)));
  if (text.empty() || text.size() > longest)
    return std::nullopt;
  Angle angle{0, take_hemisphere(text)};
  for (const std::string_view mark :
       {"°", "º", "˚", "′", "″", "’", "”", "´", "'", "\"", ":", "deg", "d", "m", "s"})
    replace_each(text, mark, " ");
  std::replace(text.begin(), text.end(), ',', '.');
  std::string_view rest = trimmed(text);
  const bool has_minus = starts_with(rest, "-");
  if (has_minus || starts_with(rest, "+"))
    rest.remove_prefix(1);

  const std::vector<std::string_view> parts = words_of(rest);
  if (parts.empty() || parts.size() > 3 || (has_minus && angle.hemisphere != 0))
    return std::nullopt;
  double unit = 1;
  for (std::size_t i = 0; i < parts.size(); ++i, unit *= 60) {
    const std::optional<double> value = number_in(parts[i]);
    // Seconds that were rounded up may be 60.
    if (!value ||
        parts[i].find_first_not_of(i + 1 < parts.size() ? "0123456789" : "0123456789.") !=
            std::string_view::npos ||
        *value > (i == 0 ? 360 : 60))
      return std::nullopt;
    angle.degrees += *value / unit;
  }
  if (has_minus || angle.hemisphere == 'S' || angle.hemisphere == 'W')
    angle.degrees = -angle.degrees;
  return angle;
}

bool is_plainly_angle(std::string_view field)
{
  const bool has_sign =
      field.find("°") != std::string_view::npos || field.find("º") != std::string_view::npos;
  if (field.empty() || !(has_sign || is_letter(field.front()) || is_letter(field.back())))
    return false;
  const std::optional<Angle> angle = angle_in(field);
  return angle && (has_sign || (angle->hemisphere != 0 &&
                                (is_digit(field.front()) ||
                                 field.find_first_of(".,:'") != std::string_view::npos)));
}

} // namespace CGAL::Steiner_spanners::IO::internal
