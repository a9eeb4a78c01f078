#include <io/reading/Terminal_names.h>

#include <io/shared/text.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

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
}

bool Terminal_names::knows(const std::string& name) const
{
  return m_labelled.find(name) != m_labelled.end() ||
         m_labelled.find(with_plain_signs(name)) != m_labelled.end() || position_in(name);
}

bool Terminal_names::nearly_knows(const std::string& name) const
{
  return !m_labelled.empty() && 4 * nearest_labels(name)[0].first <= name.size();
}

std::size_t Terminal_names::operator[](const std::string& name) const
{
  if (const auto [first, last] = m_labelled.equal_range(
          m_labelled.find(name) != m_labelled.end() ? name : with_plain_signs(name));
      first != last) {
    if (const auto second = std::next(first); second != last)
      throw Input_error("terminals " + std::to_string(first->second) + " and " +
                        std::to_string(second->second) + " share the name " + in_quotes(name) +
                        "; name one by that position");
    return first->second;
  }
  if (const std::optional<std::size_t> position = position_in(name))
    return *position;
  std::string hints;
  for (const auto& [edits, label] : nearest_labels(name))
    hints += (hints.empty() ? "the nearest names are " : ", ") + in_quotes(label);
  throw Input_error(
      "no terminal is called " + in_quotes(name) + "; " +
      (hints.empty() ? "they have no labels" : hints) +
      (m_terminals == 0 ? "" : ", and positions run from 0 to " + std::to_string(m_terminals - 1)));
}

/// Spreadsheets turn 3 into 3.0, but 3.000 may be three thousand.
std::optional<std::size_t> Terminal_names::position_in(const std::string& name) const
{
  const std::size_t end = std::min(name.size(), name.find_first_of(".,"));
  const std::optional<std::size_t> position = count_in(name.substr(0, end));
  const bool is_whole =
      name.find_first_not_of('0', end + 1) == std::string::npos && name.size() - end != 4;
  return position && is_whole && *position < m_terminals ? position : std::nullopt;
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
