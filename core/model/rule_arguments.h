#pragma once

#include "core/model/week.h"

#include <string_view>
#include <variant>

namespace orario {

/// The value of a family's own enum, as its position among the options.
struct ChosenOption {
    std::size_t position = 0;
    auto operator<=>(const ChosenOption&) const = default;
};

/// The types that a rule's parameter can have. Files, forms and the removal of deleted items handle each of them.
using ArgumentValue = std::variant<std::optional<int>, bool, std::optional<TagId>, std::optional<DayId>,
                                   std::optional<PeriodId>, std::vector<Slot>, std::vector<RoomId>, ChosenOption>;

struct Argument {
    /// Views a string literal.
    std::string_view name;
    ArgumentValue value;
    auto operator<=>(const Argument&) const = default;
};

/// Names a parameter and gives its type: an alternative of ArgumentValue, or an enum. Its default is `T{}`.
template <class T>
struct Key {
    /// Its name in a file.
    const char* name = "";

    /// For writing arguments as a list: `{arg::max(3), arg::per(Per::Week)}`.
    [[nodiscard]] Argument operator()(T value) const {
        if constexpr (std::is_enum_v<T>)
            return {name, ChosenOption{static_cast<std::size_t>(value)}};
        else
            return {name, ArgumentValue(std::in_place_type<T>, std::move(value))};
    }
    bool operator==(const Key& other) const { return std::string_view(name) == other.name; }
};

using NumberKey = Key<std::optional<int>>;

/// The values that a rule gives to the parameters of its family. It holds no default, so rules that mean the same
/// compare equal. Reading searches a short list: a measure keeps a copy of what it needs.
class RuleArguments {
public:
    RuleArguments() = default;
    RuleArguments(std::initializer_list<Argument> arguments);

    template <class T>
    [[nodiscard]] T operator[](Key<T> key) const {
        if constexpr (std::is_enum_v<T>) {
            return static_cast<T>((*this)[Key<ChosenOption>{key.name}].position);
        } else {
            const T* value = std::get_if<T>(find(key.name));
            return value == nullptr ? T{} : *value;
        }
    }

    /// A list is not copied, and stays valid until the next change.
    template <class Item>
    [[nodiscard]] const std::vector<Item>& operator[](Key<std::vector<Item>> key) const {
        static const std::vector<Item> none;
        const auto* list = std::get_if<std::vector<Item>>(find(key.name));
        return list == nullptr ? none : *list;
    }

    template <class T>
    void set(Key<T> key, std::type_identity_t<T> value) {
        set(key(std::move(value)));
    }
    void set(Argument argument);

    template <class... T>
    void reset(Key<T>... keys) {
        (set(keys, T{}), ...);
    }

    /// Null if the parameter has its default.
    [[nodiscard]] const ArgumentValue* find(std::string_view name) const;
    /// Those that differ from their defaults, by name.
    [[nodiscard]] const std::vector<Argument>& given() const { return given_; }

    auto operator<=>(const RuleArguments&) const = default;

private:
    std::vector<Argument> given_;
};

} // namespace orario
