#pragma once

#include "core/io/fet/xml_tree.h"
#include "core/language/text.h"

namespace orario::fet {

/// Which words FET takes for true. It differs from one element to another.
enum class Truth : std::uint8_t { OnlyTrue, TrueYesOrOne, AllButFalse };

/// Real files have faults that FET passes over. This reads odd values as FET does, and keeps a list of them and of
/// what was left out.
class Oddities {
public:
    /// `kind` takes the list of its cases as %1.
    void add(Text::Phrase kind, const QString& oneCase);
    /// Names the element's line too.
    void add(Text::Phrase kind, const Element& element, const QString& oneCase);

    /// `otherwise` is for a missing child.
    bool flag(const Element& parent, const char* child, bool otherwise, Truth truth);
    /// What is no whole number is 0, and what is out of range is the nearer bound.
    int number(const Element& element, int least, int most);
    /// From 0 to 100.
    double weightPercentage(const Element& constraint);

    /// One for each kind.
    [[nodiscard]] QStringList lines() const;

private:
    void addReading(const Element& element, const QString& meaning);

    struct Kind {
        Text::Phrase phrase;
        QStringList cases;
    };
    std::vector<Kind> kinds_;
};

} // namespace orario::fet
