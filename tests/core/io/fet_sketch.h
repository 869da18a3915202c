#pragma once

#include "core/io/fet/fet_format.h"
#include "core/rules/wording.h"
#include "tests/support/helpers.h"

#include <QRegularExpression>

namespace orario::test {

/// An invented school in FET's form. Activities are on line 6, and constraints on line 7.
struct FetSketch {
    QString activities = activity(1, 1) + activity(2, 1) + activity(3, 3, "Birch") + activity(4, 3, "Birch");
    QString time;
    QString space;

    static QString activity(int id, int group, const QString& teacher = "Ash", const QString& more = {}) {
        return QStringLiteral("<Activity><Teacher>%3</Teacher><Subject>Maths</Subject><Students>1A</"
                              "Students><Duration>1</Duration>"
                              "<Id>%1</Id><Activity_Group_Id>%2</Activity_Group_Id>%4</Activity>")
            .arg(id)
            .arg(group)
            .arg(teacher, more);
    }

    /// "A=1 B=2" stands for <A>1</A><B>2</B>.
    static QString constraint(const QString& type, double weight, QString fields) {
        fields.replace(QRegularExpression(R"((\w+)=([^ <]*))"), R"(<\1>\2</\1>)");
        return QStringLiteral("<Constraint%1><Weight_Percentage>%2</Weight_Percentage>%3</Constraint%1>")
            .arg(type)
            .arg(weight)
            .arg(fields);
    }

    [[nodiscard]] QByteArray bytes() const {
        return QStringLiteral(R"(<fet version="7.0.0"><Mode>Official</Mode>
<Days_List><Day><Name>Mon</Name><Long_Name>Monday</Long_Name></Day><Day><Name>Tue</Name></Day></Days_List><Hours_List><Hour><Name>1</Name></Hour><Hour><Name>2</Name></Hour><Hour><Name>3</Name></Hour></Hours_List>
<Subjects_List><Subject><Name>Maths</Name><Code>M</Code></Subject></Subjects_List><Activity_Tags_List><Activity_Tag><Name>Lab</Name></Activity_Tag></Activity_Tags_List><Teachers_List><Teacher><Name>Ash</Name></Teacher><Teacher><Name>Birch</Name></Teacher></Teachers_List>
<Students_List><Year><Name>1A</Name><Number_Of_Students>20</Number_Of_Students></Year></Students_List>
<Rooms_List><Room><Name>V</Name><Virtual>true</Virtual><Set_of_Real_Rooms><Real_Room>A</Real_Room><Real_Room>B</Real_Room></Set_of_Real_Rooms><Set_of_Real_Rooms><Real_Room>A</Real_Room></Set_of_Real_Rooms></Room><Room><Name>A</Name></Room><Room><Name>B</Name></Room></Rooms_List>
<Activities_List>%1</Activities_List>
<Time_Constraints_List>%2</Time_Constraints_List><Space_Constraints_List>%3</Space_Constraints_List></fet>)")
            .arg(activities, time, space)
            .toUtf8();
    }

    [[nodiscard]] School school() const { return readFet(bytes()).school; }
    [[nodiscard]] std::string error() const {
        return errorOf([&] { return school(); });
    }

    [[nodiscard]] std::vector<std::string> sentences() const {
        const School read = school();
        std::vector<std::string> all;
        all.reserve(read.rules.size());
        for (const Rule& rule : read.rules)
            all.push_back(sentenceOf(rule, SchoolIndex(read)).toStdString());
        return all;
    }
};

constexpr auto constraint = &FetSketch::constraint;

} // namespace orario::test
