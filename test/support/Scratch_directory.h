#ifndef STEINER_SPANNERS_TEST_SUPPORT_SCRATCH_DIRECTORY_H
#define STEINER_SPANNERS_TEST_SUPPORT_SCRATCH_DIRECTORY_H

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <random>
#include <set>
#include <sstream>
#include <string>

namespace test {

/// A fixture with an empty directory of its own.
class Scratch_directory : public testing::Test
{
protected:
  void SetUp() override { std::filesystem::create_directories(m_root); }
  void TearDown() override { std::filesystem::remove_all(m_root); }

  std::filesystem::path path(const std::string& name) const { return m_root / name; }
  void put(const std::string& name, const std::string& text) const
  {
    std::ofstream(path(name), std::ios::binary) << text;
  }

  std::string content(const std::string& name) const
  {
    std::ostringstream text;
    text << std::ifstream(path(name), std::ios::binary).rdbuf();
    return text.str();
  }

  std::set<std::string> files() const
  {
    std::set<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(m_root))
      names.insert(entry.path().filename().string());
    return names;
  }

private:
  std::filesystem::path m_root =
      std::filesystem::temp_directory_path() /
      ("steiner_spanners_test_" + std::to_string(std::random_device()()));
};

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_SCRATCH_DIRECTORY_H
