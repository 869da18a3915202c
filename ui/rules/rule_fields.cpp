#include "ui/rules/rule_fields.h"

#include "core/editing/items.h"
#include "core/model/limits.h"
#include "ui/widgets/week_painter.h"

#include <QCheckBox>
#include <QLabel>
#include <QSpinBox>

namespace orario::ui {
namespace {

/// Takes a weight such as 0.001 with all its digits, but shows 4 as 4.
class WeightBox final : public QDoubleSpinBox {
public:
    static constexpr int mostDecimals = 6;

    [[nodiscard]] QString textFromValue(double value) const override {
        QLocale plain = locale();
        plain.setNumberOptions(QLocale::OmitGroupSeparator);
        return plain.toString(value, 'f', QLocale::FloatingPointShortest);
    }
};

class ParameterField {
public:
    ParameterField(QFormLayout& form, const Parameter& parameter, const School& school, const ChangeRule& change)
        : form_(&form), parameter_(&parameter), school_(&school), change_(&change) {}

    void operator()(std::optional<int> value) const {
        addRow(numberField(value, noneOr(Text::tr("not set")), setter(value)));
    }

    template <class Item>
    void operator()(std::optional<Id<Item>> value) const {
        addRow(itemField<Item>(itemsOf<Item>(*school_), value, noneOr(Text::tr("any")), setter(value)));
    }

    void operator()(ChosenOption value) const {
        QStringList options;
        for (const Parameter::Option& option : parameter_->options)
            options.append(option.label.text());
        addRow(choiceField(options, static_cast<int>(value.position),
                           [set = setter(value)](int option) { set({static_cast<std::size_t>(option)}); }));
    }

    void operator()(bool value) const {
        auto* box = new QCheckBox;
        box->setChecked(value);
        QObject::connect(box, &QCheckBox::toggled, box, setter(value));
        auto* row = new QHBoxLayout;
        row->addWidget(box);
        row->addWidget(labelFor(box), 1);
        form_->addRow(row);
    }

    void operator()(const std::vector<RoomId>& value) const {
        addWide(pickerField<Room>(parameter_->label.text(), entriesOf(school_->rooms), value, setter(value)));
    }

    void operator()(const std::vector<Slot>& value) const {
        auto* painter = new WeekPainter;
        painter->setBrush(Preference::Preferred);
        painter->display(school_->week, value, school_->week.breaks);
        QObject::connect(painter, &WeekPainter::painted, painter,
                         [painter, set = setter(value), week = school_->week,
                          marked = value](const std::vector<Slot>& times, Preference mark) mutable {
                             marked = afterStroke(marked, times, mark);
                             painter->display(week, marked, week.breaks);
                             set(marked);
                         });
        addWide(painter);
    }

private:
    template <class T>
    [[nodiscard]] std::function<void(const T&)> setter(const T& /*ofThisType*/) const {
        return [change = *change_, key = Key<T>{parameter_->key}](const T& value) {
            change([&](Rule& rule) { rule.arguments.set(key, value); });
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
    const School* school_;
    const ChangeRule* change_;
};

} // namespace

void addParameterField(QFormLayout& form, const Parameter& parameter, const Rule& rule, const School& school,
                       const ChangeRule& change) {
    std::visit(ParameterField(form, parameter, school, change), parameter.valueIn(rule.arguments));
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
    auto* box = new WeightBox;
    box->setDecimals(WeightBox::mostDecimals);
    box->setRange(0, limits::weight);
    box->setValue(value);
    box->setKeyboardTracking(false);
    QObject::connect(box, &QDoubleSpinBox::valueChanged, box, changed);
    return box;
}

} // namespace orario::ui
