/* Runs Java, and looks after the console meanwhile. */
#include "launcher.h"

#include <stdlib.h>

enum { MOST_WORDS = 1500 };

extern IMAGE_DOS_HEADER __ImageBase;

static HANDLE volatile child;
static UINT code_page;

/* Whether this is the copy that was linked without a console. */
bool is_desktop_program(void)
{
    const IMAGE_NT_HEADERS *headers = (const void *) ((const char *) &__ImageBase + __ImageBase.e_lfanew);
    return headers->OptionalHeader.Subsystem == IMAGE_SUBSYSTEM_WINDOWS_GUI;
}

bool is_console(DWORD stream)
{
    DWORD mode;
    return GetConsoleMode(GetStdHandle(stream), &mode);
}

/* Java gets Ctrl-C too, and needs time to leave an instrument safe. It would be ended with this process, which therefore waits. */
static BOOL WINAPI wait_for_child(DWORD event)
{
    (void) event;
    WaitForSingleObject(child, INFINITE);
    return TRUE;
}

static void return_console(void)
{
    SetConsoleOutputCP(code_page);
}

/* Argand writes UTF-8. The console gets its own code page back when this program ends. */
void borrow_console(void)
{
    SetConsoleCtrlHandler(wait_for_child, TRUE);
    if (is_console(STD_OUTPUT_HANDLE) || is_console(STD_ERROR_HANDLE)) {
        code_page = GetConsoleOutputCP();
        SetConsoleOutputCP(CP_UTF8);
        atexit(return_console);
    }
}

/* A process in this job ends when this program is killed. What it starts itself, such as a browser, is left alone. */
static HANDLE tied_job(void)
{
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {0};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
    HANDLE job = CreateJobObjectW(NULL, NULL);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    return job;
}

static DWORD run_with(Text program, Text arguments, HANDLE input, HANDLE output, HANDLE errors, DWORD flags)
{
    STARTUPINFOW startup = {
        .cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES, .hStdInput = input, .hStdOutput = output, .hStdError = errors};
    PROCESS_INFORMATION process;
    wchar_t *line = (wchar_t *) format(L"\"%ls\" %ls", program, arguments);
    if (!CreateProcessW(program, line, NULL, NULL, TRUE, flags | CREATE_SUSPENDED, NULL, NULL, &startup, &process)) {
        return NOT_STARTED;
    }
    AssignProcessToJobObject(tied_job(), process.hProcess);
    AllowSetForegroundWindow(process.dwProcessId);
    child = process.hProcess;
    ResumeThread(process.hThread);
    WaitForSingleObject(process.hProcess, INFINITE);
    DWORD status = 1;
    GetExitCodeProcess(process.hProcess, &status);
    return status;
}

/* Runs a program on this one's input and output, and returns its exit status. */
DWORD run(Text program, Text arguments, HANDLE errors)
{
    return run_with(program, arguments, GetStdHandle(STD_INPUT_HANDLE), GetStdHandle(STD_OUTPUT_HANDLE), errors, 0);
}

static HANDLE open_for_child(Text name, DWORD disposition, DWORD flags)
{
    SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
    DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    return CreateFileW(name, GENERIC_READ | GENERIC_WRITE, sharing, &inherited, disposition, flags, NULL);
}

void run_unseen(Text program, Text arguments)
{
    HANDLE nothing = open_for_child(L"NUL", OPEN_EXISTING, 0);
    run_with(program, arguments, nothing, nothing, nothing, CREATE_NO_WINDOW);
}

/* A file that is gone when the program has ended. */
HANDLE temporary_file(void)
{
    wchar_t folder[MAX_PATH + 1] = L"";
    GetTempPathW(MAX_PATH + 1, folder);
    return open_for_child(format(L"%lsargand-%lu.log", folder, GetCurrentProcessId()), CREATE_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE);
}

Text last_words(HANDLE file)
{
    char bytes[MOST_WORDS];
    wchar_t words[MOST_WORDS + 1] = L"";
    DWORD count = 0;
    DWORD size = GetFileSize(file, NULL);
    SetFilePointer(file, size > MOST_WORDS ? size - MOST_WORDS : 0, NULL, FILE_BEGIN);
    ReadFile(file, bytes, MOST_WORDS, &count, NULL);
    MultiByteToWideChar(CP_UTF8, 0, bytes, count, words, MOST_WORDS);
    return format(L"%ls", words);
}

/* Tells the user on stderr, and on the desktop in a dialog, unless a script reads stderr. Returns the exit status. */
int complain(Text message)
{
    Text line = format(L"argand: %ls\r\n", message);
    int size = WideCharToMultiByte(CP_UTF8, 0, line, -1, NULL, 0, NULL, NULL);
    char *bytes = malloc(size);
    WideCharToMultiByte(CP_UTF8, 0, line, -1, bytes, size, NULL, NULL);
    DWORD written;
    WriteFile(GetStdHandle(STD_ERROR_HANDLE), bytes, size - 1, &written, NULL);
    DWORD kind = GetFileType(GetStdHandle(STD_ERROR_HANDLE));
    if (is_desktop_program() && kind != FILE_TYPE_DISK && kind != FILE_TYPE_PIPE) {
        wchar_t name[128] = L"Argand";
        LoadStringW(NULL, PRODUCT_NAME, name, ARRAYSIZE(name));
        MessageBoxW(NULL, message, name, MB_ICONERROR | MB_SETFOREGROUND);
    }
    return 1;
}
