#include "ui/rules/rule_fields.h"

#include "core/editing/items.h"
#include "core/model/limits.h"
#include "ui/widgets/week_painter.h"

#include <QCheckBox>
#include <QLabel>
#include <QSpinBox>

namespace orario::ui {
namespace {

class ParameterField {
public:
    ParameterField(QFormLayout& form, const Parameter& parameter, const Rule& rule, const School& school,
                   const ChangeRule& change)
        : form_(&form), parameter_(&parameter), given_(&rule.arguments), school_(&school), change_(&change) {}

    void operator()(Parameter::Member<std::optional<int>> member) const {
        addRow(numberField(given_->*member, noneOr(Text::tr("not set")), setter(member)));
    }

    template <class Item>
    void operator()(Parameter::Member<std::optional<Id<Item>>> member) const {
        addRow(itemField<Item>(itemsOf<Item>(*school_), given_->*member, noneOr(Text::tr("any")), setter(member)));
    }

    void operator()(const Choice& choice) const {
        QStringList options;
        for (const Choice::Option& option : choice.options)
            options.append(option.label.text());
        addRow(choiceField(options, static_cast<int>(choice.get(*given_)),
                           [change = *change_, set = choice.set](int option) {
                               change([&](Rule& rule) { set(rule.arguments, static_cast<std::size_t>(option)); });
                           }));
    }

    void operator()(Parameter::Member<bool> member) const {
        auto* box = new QCheckBox;
        box->setChecked(given_->*member);
        QObject::connect(box, &QCheckBox::toggled, box, setter(member));
        auto* row = new QHBoxLayout;
        row->addWidget(box);
        row->addWidget(labelFor(box), 1);
        form_->addRow(row);
    }

    void operator()(Parameter::Member<std::vector<RoomId>> member) const {
        addWide(
            pickerField<Room>(parameter_->label.text(), entriesOf(school_->rooms), given_->*member, setter(member)));
    }

    void operator()(Parameter::Member<std::vector<Slot>> member) const {
        auto* painter = new WeekPainter;
        painter->setBrush(Preference::Preferred);
        painter->display(school_->week, given_->*member, school_->week.breaks);
        QObject::connect(painter, &WeekPainter::painted, painter,
                         [painter, set = setter(member), week = school_->week,
                          marked = given_->*member](const std::vector<Slot>& times, Preference mark) mutable {
                             marked = afterStroke(marked, times, mark);
                             painter->display(week, marked, week.breaks);
                             set(marked);
                         });
        addWide(painter);
    }

private:
    template <class T>
    [[nodiscard]] std::function<void(const T&)> setter(Parameter::Member<T> member) const {
        return [change = *change_, member](const T& value) {
            change([&](Rule& rule) { rule.arguments.*member = value; });
        };
    }

    [[nodiscard]] QString noneOr(const QString& none) const {
        return parameter_->need == Parameter::Need::Required ? QString() : none;
    }

    QLabel* labelFor(QWidget* field) const {
        auto* label = new QLabel(parameter_->label.text());
        label->setWordWrap(true);
        label->setBuddy(field);
        field->setObjectName(parameter_->key);
        field->setAccessibleName(label->text());
        return label;
    }

    void addRow(QWidget* field) const {
        QLabel* label = labelFor(field);
        // A form clips a wrapped label that stands beside its field.
        label->setWordWrap(false);
        form_->addRow(label, field);
    }

    void addWide(QWidget* field) const {
        form_->addRow(labelFor(field));
        form_->addRow(field);
    }

    QFormLayout* form_;
    const Parameter* parameter_;
    const RuleArguments* given_;
    const School* school_;
    const ChangeRule* change_;
};

} // namespace

void addParameterField(QFormLayout& form, const Parameter& parameter, const Rule& rule, const School& school,
                       const ChangeRule& change) {
    std::visit(ParameterField(form, parameter, rule, school, change), parameter.field);
}

QComboBox* choiceField(const QStringList& options, int chosen, const std::function<void(int)>& changed) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(12);
    box->addItems(options);
    box->setCurrentIndex(chosen);
    QObject::connect(box, &QComboBox::currentIndexChanged, box, changed);
    return box;
}

QWidget* numberField(std::optional<int> value, const QString& none,
                     const std::function<void(std::optional<int>)>& changed) {
    auto* box = new QSpinBox;
    box->setRange(none.isEmpty() ? 0 : -1, limits::number);
    box->setSpecialValueText(none);
    box->setValue(value.value_or(-1));
    box->setKeyboardTracking(false);
    QObject::connect(box, &QSpinBox::valueChanged, box,
                     [changed](int number) { changed(number < 0 ? std::nullopt : std::optional(number)); });
    return box;
}

QWidget* weightField(double value, const std::function<void(double)>& changed) {
    auto* box = new QDoubleSpinBox;
    box->setRange(0, limits::weight);
    // An imported weight such as 0.9995 keeps its digits.
    box->setDecimals(std::abs((value * 100) - std::round(value * 100)) < 1e-9 ? 2 : 6);
    box->setValue(value);
    box->setKeyboardTracking(false);
    QObject::connect(box, &QDoubleSpinBox::valueChanged, box, changed);
    return box;
}

} // namespace orario::ui
