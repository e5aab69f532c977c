!> Warnings and errors on standard error. Warnings of one kind are shown a few times and then counted.
module diagnostics
   use, intrinsic :: iso_fortran_env, only: error_unit
   use text_lines, only: spelled
   implicit none(type, external)
   private
   public :: warnings_t, complain

   integer, parameter, public :: implied_decimals = 1, half_blank_instruction = 2, ignored_epicentre = 3, &
      overflowing_field = 4, source_above_station = 5, sixty_minutes = 6, unfinished_event = 7, &
      skipped_event = 8, padded_card = 9, endless_search = 10, doubtful_set_up = 11

   character(len=*), parameter :: subjects(*) = [character(len=40) :: &
      'numbers without a decimal point', 'half-blank instruction cards', 'ignored trial epicentres', &
      'values too wide for their fields', 'sources above a station', 'minutes or seconds of 60.00', &
      'events without an instruction card', 'skipped events', 'cards dropped for their padding', &
      'searches that did not end', 'set-up cards']
   integer, parameter :: shown_per_kind = 5

   type :: warnings_t
      character(len=:), allocatable :: deck_name
      integer, private :: counts(size(subjects)) = 0
   contains
      procedure :: warn, summarise
   end type warnings_t

contains

   subroutine warn(warnings, kind, line_number, message)
      class(warnings_t), intent(inout) :: warnings
      integer, intent(in) :: kind, line_number
      character(len=*), intent(in) :: message

      warnings%counts(kind) = warnings%counts(kind) + 1
      ! Each lost event is named, however many there are.
      if (warnings%counts(kind) > shown_per_kind .and. kind /= skipped_event) return
      call complain('warning: '//warnings%deck_name//':'//spelled(line_number)//': '//message)
   end subroutine warn

   subroutine summarise(warnings)
      class(warnings_t), intent(in) :: warnings

      integer :: kind

      do kind = 1, size(subjects)
         if (warnings%counts(kind) <= shown_per_kind .or. kind == skipped_event) cycle
         call complain('warning: '//spelled(warnings%counts(kind) - shown_per_kind)//' more about '// &
            trim(subjects(kind)))
      end do
   end subroutine summarise

   !> One line on standard error. Control characters from a damaged deck do not reach the terminal.
   subroutine complain(message)
      character(len=*), intent(in) :: message

      character(len=len(message)) :: printable
      integer :: i, status

      printable = message
      do i = 1, len(printable)
         if (iachar(printable(i:i)) < 32 .or. iachar(printable(i:i)) == 127) printable(i:i) = '?'
      end do
      write (error_unit, '(a)', iostat=status) 'Hypo71PC: '//printable
   end subroutine complain

end module diagnostics
