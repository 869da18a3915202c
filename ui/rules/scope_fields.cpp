#include "core/editing/items.h"
#include "core/rules/wording.h"
#include "ui/rules/rule_fields.h"
#include "ui/widgets/tab_order.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace orario::ui {
namespace {

struct ScopeShape {
    QString name;
    Scope scope;
};

std::vector<ScopeShape> shapesFor(const Family& family) {
    std::vector<ScopeShape> shapes{{Text::tr("Every teacher"), Selection<Teacher>{.all = true}},
                                   {Text::tr("Chosen teachers"), Selection<Teacher>{}},
                                   {Text::tr("Every class"), Selection<SchoolClass>{.all = true}},
                                   {Text::tr("Chosen classes"), Selection<SchoolClass>{}},
                                   {Text::tr("Every room"), Selection<Room>{.all = true}},
                                   {Text::tr("Chosen rooms"), Selection<Room>{}},
                                   {Text::tr("Every course, each by itself"), Selection<Course>{.all = true}},
                                   {Text::tr("Chosen courses, each by itself"), Selection<Course>{}},
                                   {Text::tr("Lessons that match"), LessonFilter{}},
                                   {Text::tr("Chosen lessons"), LessonGroups{{{}}}}};
    std::erase_if(shapes, [&](const ScopeShape& shape) { return !contains(family.covers, coverageOf(shape.scope)); });
    return shapes;
}

bool coversAll(const Scope& scope) {
    return std::visit(
        [](const auto& covered) {
            if constexpr (requires { covered.all; })
                return covered.all;
            else
                return false;
        },
        scope);
}

/// One set of lessons at a time, with buttons to add and remove sets.
class LessonSets final : public QWidget {
public:
    LessonSets(LessonGroups sets, const SchoolIndex& index, ChangeRule change)
        : sets_(std::move(sets)), index_(&index), change_(std::move(change)) {
        auto* add = new QPushButton(Text::tr("Add a set"));
        auto* remove = new QPushButton(Text::tr("Remove"));
        which_->setAccessibleName(Text::tr("Set of lessons"));
        which_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        auto* row = new QHBoxLayout;
        row->addWidget(which_, 1);
        row->addWidget(add);
        row->addWidget(remove);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->addLayout(row);
        connect(which_, &QComboBox::activated, this, [this](int set) { showSet(set); });
        connect(add, &QPushButton::clicked, this, [this] {
            sets_.groups.emplace_back();
            store();
            showSet(countOf(sets_.groups) - 1);
        });
        connect(remove, &QPushButton::clicked, this, [this] {
            sets_.groups.erase(sets_.groups.begin() + which_->currentIndex());
            store();
            showSet(0);
        });
        showSet(0);
    }

private:
    void store() const {
        change_([&](Rule& rule) { rule.scope = sets_; });
    }

    [[nodiscard]] QString nameOf(int set) const {
        return Text::tr("Set %1: %2").arg(set + 1).arg(describe(sets_.groups[static_cast<std::size_t>(set)], *index_));
    }

    void showSet(int set) {
        sets_.groups.resize(std::max<std::size_t>(1, sets_.groups.size()));
        which_->clear();
        QStringList names;
        for (int other = 0; other < countOf(sets_.groups); ++other)
            names.append(nameOf(other));
        which_->addItems(names);
        which_->setCurrentIndex(set);
        std::vector<ItemPicker::Entry> lessons;
        const QString pattern = Text::tr("%1, lesson %2");
        for (const Course& course : index_->school().courses) {
            const QString name = describe(course, *index_);
            for (int number = 1; const Lesson& lesson : course.lessons)
                lessons.push_back({lesson.id.value, pattern.arg(name, QString::number(number++))});
        }
        delete picker_;
        picker_ = pickerField<Lesson>(Text::tr("Lessons"), lessons, sets_.groups[static_cast<std::size_t>(set)],
                                      [this, set](const std::vector<LessonId>& chosen) {
                                          sets_.groups[static_cast<std::size_t>(set)] = chosen;
                                          which_->setItemText(set, nameOf(set));
                                          store();
                                      });
        layout()->addWidget(picker_);
        orderTabs(*this);
    }

    LessonGroups sets_;
    const SchoolIndex* index_;
    ChangeRule change_;
    QComboBox* which_ = new QComboBox;
    ItemPicker* picker_ = nullptr;
};

struct ScopeDetails {
    QFormLayout* form;
    const SchoolIndex* index;
    const ChangeRule* change;

    template <class Item>
    void operator()(const Selection<Item>& selection) const {
        if (selection.all)
            return;
        std::vector<ItemPicker::Entry> entries;
        if constexpr (std::is_same_v<Item, Course>)
            for (const Course& course : index->school().courses)
                entries.push_back({course.id.value, describe(course, *index)});
        else
            entries = entriesOf(itemsOf<Item>(index->school()));
        form->addRow(pickerField<Item>(Text::tr("Whom or what it is for"), entries, selection.ids,
                                       [apply = *change](const std::vector<Id<Item>>& ids) {
                                           apply([&](Rule& rule) { rule.scope = Selection<Item>{.ids = ids}; });
                                       }));
    }

    void operator()(const LessonGroups& sets) const { form->addRow(new LessonSets(sets, *index, *change)); }

    void operator()(const LessonFilter& filter) const {
        const School& school = index->school();
        const QString any = Text::tr("any");
        const auto setter = [&]<class T>(T LessonFilter::* member) {
            return [apply = *change, member](const T& value) {
                apply([&](Rule& rule) { std::get<LessonFilter>(rule.scope).*member = value; });
            };
        };
        form->addRow(Text::tr("Subject"),
                     itemField<Subject>(school.subjects, filter.subject, any, setter(&LessonFilter::subject)));
        form->addRow(Text::tr("Class"), itemField<SchoolClass>(school.classes, filter.schoolClass, any,
                                                               setter(&LessonFilter::schoolClass)));
        form->addRow(Text::tr("Teacher"),
                     itemField<Teacher>(school.teachers, filter.teacher, any, setter(&LessonFilter::teacher)));
        form->addRow(Text::tr("Tag"), itemField<Tag>(school.tags, filter.tag, any, setter(&LessonFilter::tag)));
        form->addRow(Text::tr("Length in periods"), numberField(filter.length, any, setter(&LessonFilter::length)));
        form->addRow(Text::tr("Number in its course"),
                     numberField(filter.position, any, setter(&LessonFilter::position)));
    }
};

} // namespace

void addScopeFields(QFormLayout& form, const Rule& rule, const SchoolIndex& index, const ChangeRule& change,
                    const ChangeRule& reshape) {
    const std::vector<ScopeShape> shapes = shapesFor(familyOf(rule.kind));
    QStringList names;
    int current = 0;
    for (const ScopeShape& shape : shapes) {
        if (shape.scope.index() == rule.scope.index() && coversAll(shape.scope) == coversAll(rule.scope))
            current = countOf(names);
        names.append(shape.name);
    }
    QComboBox* covers = choiceField(names, current, [shapes, reshape](int option) {
        reshape([&](Rule& edited) { edited.scope = shapes.at(static_cast<std::size_t>(option)).scope; });
    });
    covers->setObjectName("covers");
    form.addRow(Text::tr("For"), covers);
    std::visit(ScopeDetails{&form, &index, &change}, rule.scope);
}

} // namespace orario::ui
