#pragma once

#include <cstdint>
#include <map>
#include <optional>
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
    /// The value in the method's paper, if that is not the default.
    std::optional<double> paper;
};

enum class Preset : std::uint8_t { Standard, Paper };

/// A preset, and the values that differ from it.
class Settings {
public:
    void set(const Setting& setting, double value) { values_[setting.key] = value; }

    void choose(Preset preset) { preset_ = preset; }
    [[nodiscard]] Preset preset() const { return preset_; }

    [[nodiscard]] double operator[](const Setting& setting) const {
        const auto found = values_.find(setting.key);
        if (found != values_.end())
            return found->second;
        return preset_ == Preset::Paper ? setting.paper.value_or(setting.standard) : setting.standard;
    }
    [[nodiscard]] int whole(const Setting& setting) const { return static_cast<int>((*this)[setting]); }

    [[nodiscard]] bool isOn(const Setting& setting) const { return whole(setting) != 0; }

private:
    Preset preset_ = Preset::Standard;
    std::map<std::string_view, double> values_;
};

} // namespace orario::solvers
