#include <io/reading/Terminal_names.h>
#include <io/reading/table/names.h>
#include <nlohmann/json.hpp>

#include <io/shared/text.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// Spreadsheets turn 3 into 3.0, but 3.000 may be three thousand.
std::string plain_number(const std::string& name)
{
  const std::size_t end = std::min(name.size(), name.find_first_of(".,"));
  const bool is_whole = count_in(name.substr(0, end)) &&
                        name.find_first_not_of('0', end + 1) == std::string::npos &&
                        name.size() - end != 4;
  return is_whole ? name.substr(0, end) : name;
}

/// That of its feature, or else the value of a property that is called id, or the like. It is empty
/// if there is none.
std::string id_of(const Document& points, std::size_t u)
{
  const auto parsed = [u](const std::vector<std::string>& list) {
    return u < list.size() && !list[u].empty() ? nlohmann::json::parse(list[u], nullptr, false)
                                               : nlohmann::json();
  };
  nlohmann::json id = parsed(points.ids);
  const nlohmann::json properties = parsed(points.properties);
  bool is_plain = false;
  for (const auto& item : properties.items())
    if (!is_plain && properties.is_object() && names_an_id(item.key()) && !item.value().is_null() &&
        (id.is_null() || plain_name(item.key()) == "id")) {
      id = item.value();
      is_plain = plain_name(item.key()) == "id";
    }
  return id.is_string() ? std::string(trimmed(id.get<std::string>()))
                        : (id.is_number() ? id.dump() : "");
}

/// Levenshtein's distance, whatever the case. Only the start of a long text counts.
std::size_t edits_between(std::string_view first, std::string_view second)
{
  constexpr std::size_t longest = 100;
  const std::string a = lower_case(first.substr(0, longest));
  const std::string b = lower_case(second.substr(0, longest));
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i)
      diagonal = std::exchange(
          row[i], std::min({row[i] + 1, row[i - 1] + 1, diagonal + (c == b[i - 1] ? 0 : 1)}));
  }
  return row.back();
}

} // namespace

Terminal_names::Terminal_names(const Document& points) : m_terminals(points.terminals)
{
  for (std::size_t u = 0; u < std::min(points.labels.size(), points.terminals); ++u)
    if (!points.labels[u].empty())
      m_labelled.emplace(trimmed(points.labels[u]), u);
  // Few can type a typographic sign, so its plain form serves too, unless that is a label.
  std::multimap<std::string, std::size_t> plain;
  for (const auto& [label, u] : m_labelled)
    if (const std::string form(trimmed(with_plain_signs(label))); m_labelled.count(form) == 0)
      plain.emplace(form, u);
  m_labelled.merge(plain);
  for (std::size_t u = 0; u < points.terminals; ++u)
    if (const std::string id = id_of(points, u); !id.empty())
      m_with_id.emplace(plain_number(id), u);
}

bool Terminal_names::knows(const std::string& name) const
{
  return m_labelled.find(name) != m_labelled.end() ||
         m_labelled.find(with_plain_signs(name)) != m_labelled.end() ||
         m_with_id.count(plain_number(name)) > 0 || position_in(name);
}

bool Terminal_names::nearly_knows(const std::string& name) const
{
  return !m_labelled.empty() && 4 * nearest_labels(name)[0].first <= name.size();
}

void Terminal_names::add_notes(std::vector<std::string>& notes) const
{
  if (m_disputed_id.empty())
    return;
  notes.push_back(in_quotes(m_disputed_id) + " is taken as an id, and not as a position from 0");
  if (!m_first_position.empty())
    notes.push_back(std::string(warning_prefix) + in_quotes(m_first_position) +
                    " is no id, and is taken as a position, while " + in_quotes(m_disputed_id) +
                    " is taken as an id");
}

std::size_t Terminal_names::take(const std::string& name)
{
  const auto lone = [&](auto first, auto last) {
    if (const auto second = std::next(first); second != last)
      throw Input_error("terminals " + std::to_string(first->second) + " and " +
                        std::to_string(second->second) + " share the name " + in_quotes(name) +
                        "; name one by that position");
    return first->second;
  };
  if (const auto [first, last] = m_labelled.equal_range(
          m_labelled.find(name) != m_labelled.end() ? name : with_plain_signs(name));
      first != last)
    return lone(first, last);
  const std::optional<std::size_t> position = position_in(name);
  if (const auto [first, last] = m_with_id.equal_range(plain_number(name)); first != last) {
    if (position && position != first->second && m_disputed_id.empty())
      m_disputed_id = name;
    return lone(first, last);
  }
  if (position) {
    if (m_first_position.empty())
      m_first_position = name;
    return *position;
  }
  std::string hints;
  for (const auto& [edits, label] : nearest_labels(name))
    hints += (hints.empty() ? "the nearest names are " : ", ") + in_quotes(label);
  throw Input_error(
      "no terminal is called " + in_quotes(name) + "; " +
      (hints.empty() ? "they have no labels" : hints) +
      (m_terminals == 0 ? "" : ", and positions run from 0 to " + std::to_string(m_terminals - 1)));
}

std::optional<std::size_t> Terminal_names::position_in(const std::string& name) const
{
  const std::optional<std::size_t> position = count_in(plain_number(name));
  return position && *position < m_terminals ? position : std::nullopt;
}

std::vector<std::pair<std::size_t, std::string>>
Terminal_names::nearest_labels(const std::string& name) const
{
  constexpr std::size_t shown = 3;
  std::vector<std::pair<std::size_t, std::string>> nearest;
  for (auto next = m_labelled.begin(); next != m_labelled.end();
       next = m_labelled.upper_bound(next->first)) {
    nearest.emplace_back(edits_between(name, next->first), next->first);
    std::sort(nearest.begin(), nearest.end());
    nearest.resize(std::min(nearest.size(), shown));
  }
  return nearest;
}

} // namespace CGAL::Steiner_spanners::IO::internal
