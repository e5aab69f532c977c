!> The quality letters of a solution, as classes 1 (A) to 4 (D).
module quality
   use arithmetic, only: sp
   use evaluation, only: trial_t
   implicit none(type, external)
   private
   public :: quality_t, quality_of, letter

   type :: quality_t
      real(sp) :: gap_deg = 0, nearest_km = 0
      real(sp) :: horizontal_error_km = 0, depth_error_km = 0
      integer :: fit = 4, coverage = 4, overall = 4  !! QS, QD, Q
   end type quality_t

contains

   !> The trial's azimuths must have been found.
   pure function quality_of(trial, error_km) result(grade)
      type(trial_t), intent(in) :: trial
      real(sp), intent(in) :: error_km(3)  !! east, north, down
      type(quality_t) :: grade

      real(sp) :: gap_end_deg, rms_s
      integer :: i

      call trial%widest_gap(grade%gap_deg, gap_end_deg)
      grade%nearest_km = minval(trial%distance_km, mask=trial%counts([(i, i=1, size(trial%station))]))
      grade%horizontal_error_km = sqrt(error_km(1)**2 + error_km(2)**2)
      grade%depth_error_km = error_km(3)
      rms_s = sqrt(trial%misfit_s2)
      associate (erh => grade%horizontal_error_km, erz => grade%depth_error_km, gap => grade%gap_deg, &
         nearest => grade%nearest_km, z => trial%at%depth_km)
         if (rms_s < 0.50 .and. erh <= 5) grade%fit = 3
         if (rms_s < 0.30 .and. erh <= 2.5 .and. erz <= 5) grade%fit = 2
         if (rms_s < 0.15 .and. erh <= 1 .and. erz <= 2) grade%fit = 1
         if (trial%used >= 6) then
            if (gap <= 180 .and. nearest <= 50) grade%coverage = 3
            if (gap <= 135 .and. nearest <= max(2*z, 10.0)) grade%coverage = 2
            if (gap <= 90 .and. nearest <= max(z, 5.0)) grade%coverage = 1
         end if
      end associate
      grade%overall = (grade%fit + grade%coverage + 1)/2
   end function quality_of

   pure character function letter(class)
      integer, intent(in) :: class

      letter = achar(iachar('A') + class - 1)
   end function letter

end module quality
