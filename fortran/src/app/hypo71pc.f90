!> Hypo71PC: the HYPO71 method (Lee and Lahr, USGS Open-File Report 75-311), with station elevations.
program hypo71pc
   use data_sets, only: run_deck
   use deck_files, only: deck_t
   use diagnostics, only: complain
   use invocation, only: read_options, read_file_names, longest_path, deck_file, print_file, punch_file, resume_file, &
      punch_copy_file, projection_file
   use output_files, only: output_file_t
   use outputs, only: outputs_t, full_detail
   implicit none(type, external)

   integer, parameter :: bad_input = 2, output_failed = 3
   character(len=longest_path) :: names(projection_file)
   character(len=:), allocatable :: failure
   type(outputs_t) :: out
   type(deck_t) :: deck
   logical :: usgs_dialect, wants_run

   call read_options(out, usgs_dialect, wants_run, failure)
   call stop_on(failure, bad_input)
   if (.not. wants_run) stop
   call read_file_names(names)
   call deck%load(trim(names(deck_file)))
   call stop_on(deck%failure, bad_input)

   call create_files()
   out%warnings%deck_name = trim(names(deck_file))
   if (out%detail == full_detail) call echo_file_names()
   call run_deck(deck, usgs_dialect, out)

   call out%warnings%summarise()
   call out%print%finish()
   call out%punch%finish()
   call out%punch_copy%finish()
   call check_files()
   call stop_on(deck%failure, bad_input)

contains

   subroutine create_files()
      type(output_file_t) :: resume
      integer :: unit, status

      ! No output can take the place of a file that is open.
      open (newunit=unit, file=trim(names(deck_file)), action='read', status='old', iostat=status)
      call out%print%create(trim(names(print_file)))
      call out%punch%create(trim(names(punch_file)))
      if (names(punch_copy_file) /= '') call out%punch_copy%create(trim(names(punch_copy_file)))
      call check_files()
      ! Old scripts expect this file, though nothing was ever written to it.
      if (out%detail == full_detail) call resume%create(trim(names(resume_file)))
      call resume%finish()
      if (status == 0) close (unit)
      if (names(projection_file) /= '') then
         call complain('warning: '//trim(names(projection_file))//' is not written; map projections are not supported')
      end if
   end subroutine create_files

   subroutine echo_file_names()
      ! Readers of print files match these labels, misspellings included.
      character(len=*), parameter :: labels(*) = ['Input date file  ', 'Output print file', 'Output punch file', &
         'Output resum file', 'Input milieu file', 'Ouput reloc  file']
      integer :: i

      call out%print%skip(2)
      do i = 1, size(labels)
         call out%print%put(' '//labels(i)//' --> '//names(i)(:14))
      end do
      call out%print%skip(1)
   end subroutine echo_file_names

   subroutine check_files()
      call stop_on(out%print%failure, output_failed)
      call stop_on(out%punch%failure, output_failed)
      call stop_on(out%punch_copy%failure, output_failed)
   end subroutine check_files

   subroutine stop_on(message, status)
      character(len=:), allocatable, intent(in) :: message
      integer, intent(in) :: status

      if (.not. allocated(message)) return
      call complain('error: '//message)
      stop status, quiet=.true.
   end subroutine stop_on

end program hypo71pc
