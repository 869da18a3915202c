#pragma once

#include <map>
#include <string>
#include <string_view>

namespace orario::solvers {

/// Marks text for translation without Qt. Whoever shows it looks it up in this context.
constexpr const char* translatable(const char* /*context*/, const char* text) {
    return text;
}

/// One line of a solver's table of parameters.
struct Setting {
    enum class Type : std::uint8_t { Real, Whole };

    std::string_view key;
    Type type = Type::Real;
    double standard = 0;
    double least = 0;
    double most = 0;
    const char* help = "";
};

/// The values that differ from their defaults.
class Settings {
public:
    void set(const Setting& setting, double value) { values_[setting.key] = value; }

    [[nodiscard]] double operator[](const Setting& setting) const {
        const auto found = values_.find(setting.key);
        return found == values_.end() ? setting.standard : found->second;
    }
    [[nodiscard]] int whole(const Setting& setting) const { return static_cast<int>((*this)[setting]); }

private:
    std::map<std::string_view, double> values_;
};

} // namespace orario::solvers
