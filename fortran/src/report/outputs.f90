!> Where results go, and how much of them.
module outputs
   use arithmetic, only: dp
   use diagnostics, only: warnings_t
   use output_files, only: output_file_t
   implicit none(type, external)
   private
   public :: outputs_t

   !> The classic print file; only summaries and station tables; only summary lines.
   integer, parameter, public :: full_detail = 3, table_detail = 2, summary_detail = 1

   type :: outputs_t
      type(output_file_t) :: print, punch, punch_copy
      type(warnings_t) :: warnings
      integer :: detail = full_detail
      logical :: quiet = .false.  !! nothing on standard output
      logical :: true_take_off = .false.
      real(dp) :: previous_stamp = 0  !! to notice events out of order
   end type outputs_t

end module outputs
