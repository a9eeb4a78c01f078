#include <io/reading/table/Layout.h>
#include <io/reading/table/names.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

Layout::Layout(const std::vector<Line>& records)
{
  for (const Line& line : records) {
    const bool is_rule = line.text.find_first_not_of("-+=|: ") == std::string_view::npos;
    const bool is_count = line.text[0] == '(' && words_of(line.text).size() == 2 &&
                          is_one_of(words_of(line.text)[1], {"row)", "rows)"});
    // A few dashes among the data could as well be a row whose values are missing.
    if (!(is_rule && (rows.size() < 3 || line.text.find("---") != std::string_view::npos)) &&
        !is_count)
      rows.push_back(line);
  }
  if (!rows.empty() && is_one_of(lower_case(trimmed(rows.back().text)), {"eof", "end"}))
    rows.pop_back();
}

Layout::Support Layout::choose_delimiter(const std::vector<char>& candidates,
                                         const std::function<Support(char)>& support_for,
                                         Support least)
{
  for (const char candidate : candidates) {
    if (const Support support = support_for(candidate); support > least) {
      least = support;
      delimiter = candidate;
    }
  }
  return least;
}

bool says_total(const std::string& field)
{
  return is_one_of(plain_name(field), {"total", "totals", "grandtotal", "sum"});
}

void Layout::drop_totals(const std::function<bool(const Fields&)>& surely_data)
{
  const Fields last = rows.size() < 2 ? Fields() : fields_in(rows.back());
  if (std::any_of(last.begin(), last.end(), says_total) && !surely_data(last)) {
    left_out.emplace_back(Remark{"row of totals is left out", ""}, rows.back());
    rows.pop_back();
  }
}

std::vector<Line> Layout::cut_preamble(const std::function<bool(const Fields&)>& is_data)
{
  const auto data = std::find_if(rows.begin(), rows.end(),
                                 [&](const Line& line) { return is_data(fields_in(line)); });
  std::vector<Line> preamble(rows.begin(), data);
  rows.erase(rows.begin(), data);
  return preamble;
}

std::optional<Line>
Layout::choose_header(const std::vector<Line>& preamble,
                      const std::function<std::optional<Heading>(const Line&)>& heading_in)
{
  std::optional<Line> chosen;
  std::size_t rank = 0;
  for (const Line& line : preamble) {
    if (std::optional<Heading> heading = heading_in(line);
        heading && (!chosen || heading->rank > rank)) {
      header = std::move(heading->names);
      rank = heading->rank;
      chosen = line;
    }
  }
  for (const Line& line : preamble)
    if (!chosen || line.number != chosen->number)
      left_out.emplace_back(titles, line);
  return chosen;
}

} // namespace CGAL::Steiner_spanners::IO::internal
