#include "core/io/native/native_format.h"
#include "core/io/native/schema.h"
#include "core/model/times.h"
#include "core/rules/family.h"

#include <QTime>

#include <nlohmann/json.hpp>

namespace orario {
namespace {

using OrderedJson = nlohmann::ordered_json;

struct Encoder {
    static OrderedJson of(int number) { return number; }
    static OrderedJson of(bool flag) { return flag; }
    static OrderedJson of(double number) {
        return number == std::floor(number) ? OrderedJson(static_cast<std::int64_t>(number)) : OrderedJson(number);
    }
    static OrderedJson of(const QString& text) { return text.toStdString(); }
    static OrderedJson of(Slot slot) { return OrderedJson::array({slot.day.value, slot.period.value}); }
    static OrderedJson of(RuleKind kind) { return familyOf(kind).key; }
    static OrderedJson of(const std::optional<Weight>& weight) {
        return weight ? of(weight->value) : OrderedJson("must");
    }
    static OrderedJson of(const LessonGroups& picked) { return of(picked.groups); }
    static OrderedJson of(Date date) { return of(isoText(date)); }
    static OrderedJson of(ClockTime time) {
        return of(QTime(0, 0).addSecs(60 * time.minutesAfterMidnight).toString(u"HH:mm"));
    }

    template <class Item>
    static OrderedJson of(Id<Item> id) {
        return id.value;
    }

    template <class Item>
    static OrderedJson of(const Selection<Item>& selection) {
        return selection.all ? OrderedJson("all") : of(selection.ids);
    }

    template <class T>
    static OrderedJson of(const std::optional<T>& value) {
        return value ? of(*value) : OrderedJson();
    }

    template <class T>
    static OrderedJson of(const std::vector<T>& items) {
        OrderedJson list = OrderedJson::array();
        for (const T& item : items)
            list.push_back(of(item));
        return list;
    }

    template <class T>
    static OrderedJson of(const T& value) {
        if constexpr (std::is_enum_v<T>)
            return schema::keysOf(schema::Of<T>{}).at(static_cast<std::size_t>(value));
        else
            return withFields(OrderedJson::object(), value);
    }

    template <class T>
    static OrderedJson withFields(OrderedJson object, const T& item) {
        auto field = [&](const char* key, auto member, schema::Terms terms = {}) {
            if (terms.required || item.*member != T{}.*member)
                object[key] = of(item.*member);
        };
        schema::fields(field, schema::Of<T>{});
        return object;
    }

    // These come last, since Clang does not instantiate a template for a visitor that stands above it.
    static OrderedJson of(const Scope& scope) {
        return {
            {schema::scopeKeys.at(scope.index()), std::visit([](const auto& covered) { return of(covered); }, scope)}};
    }

    static OrderedJson of(const std::map<LessonId, Placement>& placements) {
        OrderedJson list = OrderedJson::array();
        for (const auto& [lesson, placement] : placements)
            list.push_back(withFields({{"lesson", lesson.value}}, placement));
        return list;
    }

    static OrderedJson of(const Rule& rule) {
        OrderedJson object = withFields(OrderedJson::object(), rule);
        for (const Parameter& parameter : familyOf(rule.kind).parameters) {
            const auto encode = [&]<class T>(const T& value) -> OrderedJson {
                if constexpr (std::is_same_v<T, ChosenOption>)
                    return parameter.options.at(value.position).key;
                else
                    return of(value);
            };
            if (parameter.isGiven(rule.arguments))
                object[parameter.key] = std::visit(encode, parameter.valueIn(rule.arguments));
        }
        return object;
    }
};

/// Lists of items get a line for each item, and so does whatever holds such a list. Lessons stay with their course.
bool spansLines(const OrderedJson& value) {
    if (value.is_array())
        return !value.empty() && value.front().is_object();
    return value.is_object() && (value.contains("format") || value.contains("days") || value.contains("placements") ||
                                 value.contains("holidays"));
}

void print(const OrderedJson& value, bool expand, const std::string& indent, std::string& out) {
    if (!value.is_structured()) {
        out += value.dump();
        return;
    }
    expand = expand && spansLines(value);
    const std::string inner = indent + "  ";
    out += value.is_array() ? '[' : '{';
    for (auto item = value.begin(); item != value.end(); ++item) {
        if (item != value.begin())
            out += expand ? "," : ", ";
        if (expand)
            out.append("\n").append(inner);
        if (value.is_object())
            out.append("\"").append(item.key()).append("\": ");
        print(*item, expand, inner, out);
    }
    if (expand)
        out.append("\n").append(indent);
    out += value.is_array() ? ']' : '}';
}

} // namespace

Written writeNative(const School& school) {
    std::string text;
    print(Encoder::withFields({{"format", "orario"}, {"version", nativeVersion}}, school), true, "", text);
    return {.bytes = QByteArray::fromStdString(text + '\n')};
}

} // namespace orario
