#include "core/io/sheets/load_columns.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"

namespace orario::sheets {
namespace {

constexpr int rowsSearchedForHeaders = 50;

/// Not translated: a sheet's language need not be the program's.
const std::map<Role, QStringList>& headerWords() {
    static const std::map<Role, QStringList> words = [] {
        const auto list = [](const char* text) {
            QStringList phrases = QString::fromUtf8(text).split('|');
            std::ranges::transform(phrases, phrases.begin(), plainWords);
            return phrases;
        };
        return std::map<Role, QStringList>{
            {Role::Class,
             list("class|classes|students "
                  "sets|group|groups|form|section|grade|classe|classi|gruppo|sezione|clase|clases|grupo|grupos|curso|"
                  "الصف|صف|الفصل|فصل|الشعبة|شعبة|القسم")},
            {Role::Subject, list("subject|subjects|course|discipline|materia|materie|disciplina|insegnamento|"
                                 "asignatura|asignaturas|المادة|مادة|المقرر")},
            {Role::Teacher, list("teacher|teachers|instructor|lecturer|staff|docente|docenti|insegnante|professore|"
                                 "prof|profesor|profesora|profesores|"
                                 "profesorado|maestro|docentes|المعلم|معلم|المعلمة|المدرس|مدرس|الأستاذ|أستاذ")},
            {Role::Hours, list("hours|total "
                               "duration|periods|lessons|hrs|h|load|duration|ore|lezioni|horas|sesiones|periodos|الحصص|"
                               "حصص|الساعات|ساعات|النصاب")},
            {Role::Pattern,
             list("pattern|split duration|split|blocks|suddivisione|distribuzione|distribución|reparto|التوزيع|توزيع")},
            {Role::Room, list("room|rooms|classroom|class "
                              "room|venue|aula|aule|laboratorio|aulas|sala|salón|القاعة|قاعة|الغرفة|غرفة")},
            {Role::Tags, list("tags|tag|activity tags|etichette|etiquetas|الوسوم")},
            {Role::Notes, list("notes|note|comments|comment|remarks|osservazioni|notas|observaciones|comentarios|"
                               "ملاحظات|الملاحظات")}};
    }();
    return words;
}

/// The whole header counts most, and otherwise the word that comes first: "Hours per class" is about hours.
int likeness(const QString& header, const QStringList& phrases) {
    constexpr int exact = 1000;
    int best = 0;
    for (const QString& phrase : phrases) {
        const qsizetype found = (' ' + header + ' ').indexOf(' ' + phrase + ' ');
        if (header == phrase)
            best = exact;
        else if (found >= 0)
            best = std::max(best, (exact / 2) - static_cast<int>(found));
    }
    return best;
}

std::map<Role, int> rolesIn(const QStringList& row) {
    constexpr qsizetype longestHeader = 40;
    std::map<Role, int> positions;
    std::map<Role, int> scores;
    for (int column = 0; column < row.size(); ++column) {
        if (row[column].size() > longestHeader)
            continue;
        std::pair<int, Role> best{0, Role::Notes};
        for (const QString header = plainWords(row[column]); const auto& [role, phrases] : headerWords())
            best = std::max(best, {likeness(header, phrases), role});
        if (best.first > scores[best.second]) {
            scores[best.second] = best.first;
            positions[best.second] = column;
        }
    }
    return positions;
}

int columnNamed(const QString& name, const Rows& rows, Columns& columns) {
    for (int row = 0; row < std::min(countOf(rows), rowsSearchedForHeaders); ++row) {
        const QStringList& cells = rows[static_cast<std::size_t>(row)];
        const auto found = std::ranges::find_if(
            cells, [&](const QString& cell) { return cell.simplified().compare(name, Qt::CaseInsensitive) == 0; });
        // A short name such as "B" or "2" may well be some cell of the data, too.
        if (found != cells.end() && (row == columns.headerRow || (columns.headerRow < 0 && name.size() > 2))) {
            columns.headerRow = row;
            return static_cast<int>(found - cells.begin());
        }
    }
    const int column = name.toInt() > 0 ? name.toInt() - 1 : columnOfLetters(name);
    if (column < 0 || std::ranges::none_of(rows, [&](const QStringList& cells) { return column < cells.size(); }))
        throw SchoolError(Text::tr("the sheet has no column \"%1\"").arg(name));
    return column;
}

} // namespace

std::vector<RoleName> roleNames() {
    return {{Role::Class, "class", Text::tr("Class")},
            {Role::Subject, "subject", Text::tr("Subject")},
            {Role::Teacher, "teacher", Text::tr("Teacher")},
            {Role::Hours, "hours", Text::tr("Hours")},
            {Role::Pattern, "pattern", Text::tr("Lesson pattern")},
            {Role::Room, "room", Text::tr("Room")},
            {Role::Tags, "tags", Text::tr("Tags")},
            {Role::Notes, "notes", Text::tr("Notes")}};
}

QString plainWords(const QString& text) {
    QString plain;
    for (const QChar character : text.normalized(QString::NormalizationForm_KD).toCaseFolded())
        if (!character.isMark())
            plain += character.isLetterOrNumber() ? character : u' ';
    return plain.simplified();
}

bool Columns::isUsable() const {
    return positions.contains(Role::Subject) && (positions.contains(Role::Hours) || positions.contains(Role::Pattern));
}

Columns guessColumns(const Rows& rows) {
    Columns best;
    for (int row = 0; row < std::min(countOf(rows), rowsSearchedForHeaders); ++row)
        if (const std::map<Role, int> found = rolesIn(rows[static_cast<std::size_t>(row)]);
            found.size() > std::max<std::size_t>(1, best.positions.size()))
            best = {row, found};
    return best;
}

std::size_t likeliestSheet(const Workbook& book) {
    const auto found =
        std::ranges::find_if(book.sheets, [](const Sheet& sheet) { return guessColumns(sheet.rows).isUsable(); });
    return found == book.sheets.end() ? 0 : static_cast<std::size_t>(found - book.sheets.begin());
}

Columns withNamedColumns(Columns columns, const Rows& rows, const QString& assignments) {
    const std::vector<RoleName> roles = roleNames();
    for (const QString& assignment : assignments.split(',', Qt::SkipEmptyParts)) {
        const QString key = assignment.section('=', 0, 0).trimmed().toLower();
        const QString name = assignment.section('=', 1).simplified();
        const auto role = std::ranges::find_if(roles, [&](const RoleName& known) { return key == known.key; });
        if (role == roles.end() || !assignment.contains('='))
            throw SchoolError(Text::tr("\"%1\" must be ROLE=COLUMN, where ROLE is class, subject, teacher, hours, "
                                       "pattern, room, tags or notes")
                                  .arg(assignment));
        columns.positions.erase(role->role);
        if (name.isEmpty())
            continue;
        const int column = columnNamed(name, rows, columns);
        std::erase_if(columns.positions, [&](const auto& entry) { return entry.second == column; });
        columns.positions[role->role] = column;
    }
    return columns;
}

} // namespace orario::sheets
