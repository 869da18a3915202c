#include "core/io/native/json_text.h"
#include "core/io/native/native_format.h"
#include "core/io/native/schema.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"
#include "core/model/times.h"
#include "core/rules/family.h"

#include <QTime>

#include <nlohmann/json.hpp>

#include <set>
#include <typeindex>
#include <unordered_set>

namespace orario {
namespace {

using Json = nlohmann::json;

/// A value and the way to it, such as teachers[3].rank.
struct Node {
    const Json* json = nullptr;
    const Node* parent = nullptr;
    const char* key = nullptr;
    std::size_t position = 0;

    [[nodiscard]] QString path(bool withPositions = true) const {
        if (parent == nullptr)
            return {};
        const QString above = parent->path(withPositions);
        if (key == nullptr)
            return withPositions ? QStringLiteral("%1[%2]").arg(above, QString::number(position)) : above;
        return above.isEmpty() ? QString::fromUtf8(key) : above + '.' + QString::fromUtf8(key);
    }

    [[noreturn]] void fail(const QString& cause) const {
        throw parent == nullptr ? SchoolError(cause) : SchoolError(path(), cause);
    }

    void expect(bool holds, const Text::Phrase& what) const {
        if (!holds)
            failExpecting(what.text());
    }

    [[noreturn]] void failExpecting(const QString& what) const {
        QString found = json->is_array() ? Text::tr("a list") : Text::tr("an object");
        if (!json->is_structured())
            found = QString::fromStdString(json->dump()).left(40);
        fail(Text::tr("expected %1, found %2").arg(what, found));
    }

    [[nodiscard]] Node at(const char* name) const {
        const auto found = json->find(name);
        if (found == json->end())
            fail(Text::tr("\"%1\" is missing").arg(QString::fromUtf8(name)));
        return {&*found, this, name};
    }
    [[nodiscard]] Node at(std::size_t index) const { return {&(*json)[index], this, nullptr, index}; }

    [[nodiscard]] int integer(int least, int most) const {
        if (!json->is_number_integer() || json->get<double>() < least || json->get<double>() > most)
            failExpecting(Text::tr("a whole number from %1 to %2").arg(least).arg(most));
        return json->get<int>();
    }

    /// The position of the option whose key this is.
    template <class Options, class KeyOf = std::identity>
    [[nodiscard]] std::size_t choice(const Options& options, KeyOf keyOf = {}) const {
        QStringList keys;
        for (const auto& option : options) {
            if (json->is_string() && json->get_ref<const std::string&>() == std::invoke(keyOf, option))
                return static_cast<std::size_t>(keys.size());
            keys.append(QString::fromUtf8(std::invoke(keyOf, option)));
        }
        failExpecting(Text::tr("one of %1").arg(keys.join(", ")));
    }
};

class Decoder {
public:
    Loaded school(const Node& root) {
        Loaded loaded;
        readFields(root, loaded.school, {"format", "version"});
        if (loaded.school.timetables.empty())
            loaded.school.timetables.emplace_back();
        for (const QString& path : unknown_)
            loaded.ignored.append(Text::tr("The field \"%1\" is not known, and was left out.").arg(path));
        return loaded;
    }

private:
    using Keys = std::vector<std::string_view>;

    static void read(const Node& node, int& number, schema::Terms terms = {}) {
        number = node.integer(terms.least, terms.most);
    }

    static void read(const Node& node, bool& flag) {
        node.expect(node.json->is_boolean(), Text::later("true or false"));
        flag = node.json->get<bool>();
    }

    static void read(const Node& node, double& number) {
        if (!node.json->is_number() || node.json->get<double>() < 0 || node.json->get<double>() > limits::weight)
            node.failExpecting(Text::tr("a number from 0 to %1").arg(limits::weight));
        number = node.json->get<double>();
    }

    static void read(const Node& node, QString& text) {
        node.expect(node.json->is_string(), Text::later("text"));
        text = QString::fromStdString(node.json->get_ref<const std::string&>());
    }

    static void read(const Node& node, ClockTime& time) {
        QString text;
        read(node, text);
        const QTime parsed = QTime::fromString(text, u"H:mm");
        node.expect(parsed.isValid(), Text::later("a time such as 08:30"));
        time.minutesAfterMidnight = (parsed.hour() * 60) + parsed.minute();
    }

    static void read(const Node& node, Date& date) {
        QString text;
        read(node, text);
        const std::optional<Date> parsed = parseIsoDate(text);
        node.expect(parsed.has_value(), Text::later("a date such as 2026-09-14"));
        date = *parsed;
    }

    static void read(const Node& node, RuleKind& kind) {
        kind = families()[node.choice(families(), &Family::key)].kind;
    }

    static void read(const Node& node, std::optional<Weight>& weight) {
        node.expect(node.json->is_number() || *node.json == "must", Text::later("\"must\" or a number"));
        if (node.json->is_number())
            read(node, weight.emplace().value);
    }

    void read(const Node& node, Slot& slot) {
        node.expect(node.json->is_array() && node.json->size() == 2, Text::later("the ids of a day and a period"));
        read(node.at(std::size_t{0}), slot.day);
        read(node.at(std::size_t{1}), slot.period);
    }

    void read(const Node& node, LessonGroups& picked) { read(node, picked.groups); }

    template <std::size_t Alternative = 0>
    void readScope(const Node& node, Scope& scope) {
        if constexpr (Alternative == std::variant_size_v<Scope>)
            node.failExpecting(Text::tr("one of teachers, classes, rooms, courses, lessons and filter"));
        else if (const char* key = std::get<Alternative>(schema::scopeKeys);
                 node.json->size() == 1 && node.json->contains(key))
            read(node.at(key), scope.emplace<Alternative>());
        else
            readScope<Alternative + 1>(node, scope);
    }

    void read(const Node& node, Scope& scope) { readScope(node, scope); }

    void read(const Node& node, std::map<LessonId, Placement>& placements) {
        node.expect(node.json->is_array(), Text::later("a list"));
        for (std::size_t position = 0; position < node.json->size(); ++position) {
            const Node item = node.at(position);
            Placement placement;
            readFields(item, placement, {"lesson"});
            LessonId lesson;
            read(item.at("lesson"), lesson);
            if (!placements.emplace(lesson, std::move(placement)).second)
                item.fail(Text::tr("lesson %1 is placed twice").arg(lesson.value));
        }
    }

    void read(const Node& node, Rule& rule) {
        node.expect(node.json->is_object(), Text::later("an object"));
        read(node.at("kind"), rule.kind);
        Keys keys;
        for (const Parameter& parameter : familyOf(rule.kind).parameters) {
            keys.emplace_back(parameter.key);
            if (!node.json->contains(parameter.key))
                continue;
            const auto readValue = [&]<class T>(T& value) {
                if constexpr (std::is_same_v<T, ChosenOption>)
                    value.position = node.at(parameter.key).choice(parameter.options, &Parameter::Option::key);
                else
                    read(node.at(parameter.key), value);
            };
            Argument argument{parameter.key, parameter.blank};
            std::visit(readValue, argument.value);
            rule.arguments.set(std::move(argument));
        }
        readFields(node, rule, keys);
        if (const Family& family = familyOf(rule.kind); !contains(family.covers, coverageOf(rule.scope)))
            node.fail(
                Text::tr("a rule of kind \"%1\" cannot cover that kind of item").arg(QString::fromUtf8(family.key)));
    }

    template <class Item>
    void read(const Node& node, Id<Item>& id) {
        id.value = node.integer(1, limits::id);
        if (!ids_[typeid(Item)].contains(id.value))
            node.fail(Text::tr("no item of that kind has the id %1").arg(id.value));
    }

    template <class Item>
    void read(const Node& node, Selection<Item>& selection) {
        selection.all = *node.json == "all";
        node.expect(selection.all || node.json->is_array(), Text::later("\"all\" or a list"));
        if (!selection.all)
            read(node, selection.ids);
    }

    template <class T>
    void read(const Node& node, std::optional<T>& value) {
        if (!node.json->is_null())
            read(node, value.emplace());
    }

    template <class T>
    void read(const Node& node, std::vector<T>& items) {
        node.expect(node.json->is_array(), Text::later("a list"));
        items.assign(node.json->size(), T{});
        // Ids come first, since a class or room may refer to a later one.
        if constexpr (requires { T::id; })
            for (std::size_t position = 0; position < items.size(); ++position)
                declare(node.at(position), ids_[typeid(T)]);
        for (std::size_t position = 0; position < items.size(); ++position)
            read(node.at(position), items[position]);
    }

    template <class T>
    void read(const Node& node, T& value) {
        if constexpr (std::is_enum_v<T>)
            value = static_cast<T>(node.choice(schema::keysOf(schema::Of<T>{})));
        else
            readFields(node, value, {});
    }

    static void declare(const Node& item, std::unordered_set<int>& ids) {
        item.expect(item.json->is_object(), Text::later("an object"));
        if (const int id = item.at("id").integer(1, limits::id); !ids.insert(id).second)
            item.fail(Text::tr("the id %1 is used twice").arg(id));
    }

    template <class T>
    void readFields(const Node& node, T& item, Keys known) {
        node.expect(node.json->is_object(), Text::later("an object"));
        auto field = [&](const char* key, auto member, schema::Terms terms = {}) {
            known.emplace_back(key);
            if (!terms.required && !node.json->contains(key))
                return;
            if constexpr (std::is_same_v<decltype(item.*member), int&>)
                read(node.at(key), item.*member, terms);
            else
                read(node.at(key), item.*member);
        };
        schema::fields(field, schema::Of<T>{});
        for (auto entry = node.json->begin(); entry != node.json->end(); ++entry)
            if (std::ranges::find(known, entry.key()) == known.end())
                unknown_.insert(Node{nullptr, &node, entry.key().c_str()}.path(false));
    }

    std::map<std::type_index, std::unordered_set<int>> ids_;
    std::set<QString> unknown_;
};

} // namespace

Loaded readNative(const QByteArray& bytes) {
    const Json json = parseSchoolJson(bytes);
    const Node root{&json};
    if (!json.contains("format") || json["format"] != "orario")
        root.fail(Text::tr("this is JSON, but not an Orario school"));
    if (const int version = root.at("version").integer(1, limits::id); version > nativeVersion)
        root.fail(Text::tr("a newer Orario saved this file in format version %1, and this one reads up to version %2; "
                           "please update Orario")
                      .arg(version)
                      .arg(nativeVersion));
    return Decoder().school(root);
}

} // namespace orario
