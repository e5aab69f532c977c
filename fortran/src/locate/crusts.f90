!> A crust of flat layers, with the sums that head waves need. The first layer has no top and the last no bottom.
module crusts
   use arithmetic, only: sp
   implicit none(type, external)
   private
   public :: crust_t, point_t, crust_of

   !> A source or a station.
   type :: point_t
      real(sp) :: depth_km = 0
      integer :: layer = 1
      real(sp) :: offset_km = 0  !! below the top of its layer; negative above the model
   end type point_t

   type :: crust_t
      integer :: layers = 0
      real(sp), allocatable :: speed_km_s(:), top_km(:), thickness_km(:)
      ! By (layer, refractor), for a leg from the top of the layer down to the refractor:
      logical, allocatable :: refracts(:, :)  !! the refractor is faster than all that the leg crosses
      real(sp), allocatable :: contrast_km_s(:, :)  !! root of the difference of the squared speeds
      real(sp), allocatable, private :: time_s(:, :), reach_km(:, :)
   contains
      procedure, non_overridable :: point_at, leg
   end type crust_t

contains

   pure function crust_of(speed_km_s, top_km) result(crust)
      real(sp), intent(in) :: speed_km_s(:), top_km(:)
      type(crust_t) :: crust

      integer :: n, m, l

      n = size(speed_km_s)
      crust%layers = n
      allocate (crust%speed_km_s, source=speed_km_s)
      allocate (crust%top_km, source=top_km)
      allocate (crust%thickness_km, source=[top_km(2:) - top_km(:n - 1), 0.0])
      allocate (crust%refracts(n, n), source=.false.)
      allocate (crust%contrast_km_s(n, n), crust%time_s(n, n), crust%reach_km(n, n), source=0.0)
      associate (v => crust%speed_km_s, h => crust%thickness_km, root => crust%contrast_km_s)
         do m = 2, n
            do l = m - 1, 1, -1
               if (.not. v(l) < v(m)) exit
               crust%refracts(l, m) = .true.
               root(l, m) = sqrt(v(m)**2 - v(l)**2)
            end do
            ! Layer l adds to every leg that starts at or above it, so that each sum runs from the top down.
            do l = 1, m - 1
               if (.not. crust%refracts(l, m)) cycle
               crust%time_s(:l, m) = crust%time_s(:l, m) + h(l)/v(l)*v(m)/root(l, m)
               crust%reach_km(:l, m) = crust%reach_km(:l, m) + h(l)*v(l)/root(l, m)
            end do
         end do
      end associate
   end function crust_of

   pure function point_at(crust, depth_km) result(point)
      class(crust_t), intent(in) :: crust
      real(sp), intent(in) :: depth_km
      type(point_t) :: point

      integer :: layer

      do layer = crust%layers, 2, -1
         if (crust%top_km(layer) <= depth_km) exit
      end do
      point = point_t(depth_km, layer, depth_km - crust%top_km(layer))
   end function point_at

   !> The critically refracted ray between a point and a refractor. If there is none, its reach is endless.
   pure subroutine leg(crust, point, refractor, time_s, reach_km)
      class(crust_t), intent(in) :: crust
      type(point_t), intent(in) :: point
      integer, intent(in) :: refractor
      real(sp), intent(out) :: time_s, reach_km

      associate (j => point%layer, m => refractor, v => crust%speed_km_s)
         if (crust%refracts(j, m)) then
            time_s = crust%time_s(j, m) - point%offset_km/crust%contrast_km_s(j, m)*v(m)/v(j)
            reach_km = crust%reach_km(j, m) - point%offset_km*v(j)/crust%contrast_km_s(j, m)
         else
            time_s = 0
            reach_km = huge(reach_km)/4
         end if
      end associate
   end subroutine leg

end module crusts
