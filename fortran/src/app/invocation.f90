!> How the program was called: its options, and the six file names on standard input.
module invocation
   use, intrinsic :: iso_fortran_env, only: input_unit, output_unit
   use cards, only: upper_case
   use outputs, only: outputs_t, full_detail, table_detail, summary_detail
   implicit none(type, external)
   private
   public :: read_options, read_file_names

   integer, parameter, public :: deck_file = 1, print_file = 2, punch_file = 3, resume_file = 4, punch_copy_file = 5, &
      projection_file = 6
   integer, parameter, public :: longest_path = 4096

   character(len=*), parameter :: usage(*) = [character(len=100) :: &
      'Usage: Hypo71PC [OPTION]... < input', &
      'Locates the earthquakes of a HYPO71 deck. Standard input holds up to six lines, each a file name:', &
      'the deck (HYPO71.INP), the print file (HYPO71.PRT), the punch file (HYPO71.PUN), an empty resume', &
      'file (HYPO71.RES) and a copy of the punched summaries (none). The sixth is not used.', &
      '', &
      '  --dialect seiscomp|usgs        usgs ignores elevations and locates with unsigned coordinates', &
      '  --print full|tables|summaries  the classic print file (default); only summaries and station', &
      '                                 tables; only summaries', &
      '  --true-take-off                print the physical AIN for a station below the source', &
      '  --quiet                        write nothing on standard output', &
      '  --help                         show this text', &
      '', &
      'Exit status: 0 done, even if no event could be located; 2 bad usage or deck; 3 output failed.']

contains

   subroutine read_options(out, usgs_dialect, wants_run, failure)
      type(outputs_t), intent(inout) :: out
      logical, intent(out) :: usgs_dialect, wants_run
      character(len=:), allocatable, intent(out) :: failure

      character(len=80) :: option, value
      integer :: position, equals, i

      usgs_dialect = .false.
      wants_run = .false.
      position = 0
      do while (position < command_argument_count())
         position = position + 1
         call get_command_argument(position, option)
         equals = index(option, '=')
         value = ''
         if (option == '--dialect' .or. option == '--print') then
            position = position + 1
            call get_command_argument(position, value)
         else if (equals > 0) then
            value = option(equals + 1:)
            option(equals:) = ''
         end if
         select case (trim(option)//' '//upper_case(value))
          case ('--dialect SEISCOMP', '--dialect USGS')
            usgs_dialect = upper_case(value) == 'USGS'
          case ('--print FULL')
            out%detail = full_detail
          case ('--print TABLES')
            out%detail = table_detail
          case ('--print SUMMARIES')
            out%detail = summary_detail
          case ('--true-take-off')
            out%true_take_off = .true.
          case ('--quiet')
            out%quiet = .true.
          case ('--help', '-h')
            write (output_unit, '(a)') (trim(usage(i)), i=1, size(usage))
            return
          case default
            failure = 'cannot use the option "'//trim(trim(option)//' '//value)//'"; see --help'
            return
         end select
      end do
      wants_run = .true.
   end subroutine read_options

   !> A line that is blank or missing means the default.
   subroutine read_file_names(names)
      character(len=longest_path), intent(out) :: names(projection_file)

      character(len=longest_path) :: line
      integer :: i, status

      names = [character(len=10) :: 'HYPO71.INP', 'HYPO71.PRT', 'HYPO71.PUN', 'HYPO71.RES', '', '']
      do i = 1, size(names)
         read (input_unit, '(a)', iostat=status) line
         if (status /= 0) exit
         if (line(1:3) == char(239)//char(187)//char(191)) line = line(4:)
         if (line /= '') names(i) = adjustl(line)
      end do
   end subroutine read_file_names

end module invocation
