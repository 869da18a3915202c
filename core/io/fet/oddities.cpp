#include "core/io/fet/oddities.h"

#include <algorithm>
#include <cmath>

namespace orario::fet {

void Oddities::add(Text::Phrase kind, const QString& oneCase) {
    const auto known =
        std::ranges::find_if(kinds_, [&](const Kind& other) { return qstrcmp(other.phrase.source, kind.source) == 0; });
    (known == kinds_.end() ? kinds_.emplace_back(Kind{kind}) : *known).cases.append(oneCase);
}

void Oddities::add(Text::Phrase kind, const Element& element, const QString& oneCase) {
    add(kind, Text::tr("%1 (line %2)").arg(oneCase, QString::number(element.line)));
}

void Oddities::addReading(const Element& element, const QString& meaning) {
    constexpr qsizetype mostShown = 20;
    add(Text::later("Values that are not as they should be: %1."), element,
        Text::tr("%1 \"%2\" was read as %3").arg(element.tag, element.text.left(mostShown), meaning));
}

bool Oddities::flag(const Element& parent, const char* child, bool otherwise, Truth truth) {
    const Element* found = parent.find(child);
    if (found == nullptr)
        return otherwise;
    const QString word = found->text.trimmed();
    const bool takesYesAndNo = truth == Truth::TrueYesOrOne;
    if (word == u"true" || (takesYesAndNo && (word == u"yes" || word == u"1")))
        return true;
    if (word == u"false" || (takesYesAndNo && (word == u"no" || word == u"0")))
        return false;
    addReading(*found, truth == Truth::AllButFalse ? "true" : "false");
    return truth == Truth::AllButFalse;
}

int Oddities::number(const Element& element, int least, int most) {
    bool isNumber = false;
    const int given = element.text.toInt(&isNumber);
    const int taken = std::clamp(given, least, most);
    if (!isNumber || taken != given)
        addReading(element, QString::number(taken));
    return taken;
}

double Oddities::weightPercentage(const Element& constraint) {
    const Element* weight = constraint.find("Weight_Percentage");
    if (weight == nullptr) {
        add(Text::later("Constraints without a weight were read as wishes of weight 0: %1."), constraint,
            constraint.tag);
        return 0;
    }
    bool isNumber = false;
    const double given = weight->text.toDouble(&isNumber);
    const double taken = std::isnan(given) ? 0 : std::clamp(given, 0.0, 100.0);
    if (!isNumber || taken != given)
        addReading(*weight, QString::number(taken));
    return taken;
}

QStringList Oddities::lines() const {
    constexpr qsizetype mostShown = 20;
    const QString separator = Text::tr("; ", "between the cases in a report");
    QStringList lines;
    for (const auto& [phrase, cases] : kinds_) {
        const QString shown = cases.mid(0, mostShown).join(separator);
        const auto more = static_cast<int>(cases.size() - mostShown);
        lines.append(phrase.text().arg(more > 0 ? Text::tr("%1 and %n more", nullptr, more).arg(shown) : shown));
    }
    return lines;
}

} // namespace orario::fet
